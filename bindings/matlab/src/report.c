/* What an Euler call did, and where it failed, in MATLAB's terms. */
#include "gateway.h"

#include <stdio.h>
#include <string.h>

enum { MESSAGE_ROOM = 400 };

int concerns_flow(int32_t status) {
    return status >= 100 && status < 200;
}

static void describe(char *message, int32_t status, const lopweno_report *report,
                     const lopweno_grid *grid) {
    int used = snprintf(message, MESSAGE_ROOM / 2, "%s", lopweno_status_message(status));
    if (status == LOPWENO_ERR_STEP_LIMIT || status == LOPWENO_ERR_STALLED) return;
    if (used >= MESSAGE_ROOM / 2) return;
    for (int axis = 0; axis < grid->dimensions; axis++) {
        used += snprintf(message + used, MESSAGE_ROOM - used, "%s%.0f", axis ? "," : "; see q(:,",
                         (double)(report->cell[axis] + grid->ghosts[axis]) + 1);
    }
    strcat(message, ")");
}

void check_flow(int32_t status, const lopweno_report *report, const lopweno_grid *grid) {
    char message[MESSAGE_ROOM];
    if (!concerns_flow(status)) {
        check(status);
        return;
    }
    describe(message, status, report, grid);
    fail(status_identifier(status), "%s", message);
}

/* Empty after a success, and else the struct that MATLAB's error function takes. */
mxArray *failure_struct(int32_t status, const lopweno_report *report, const lopweno_grid *grid) {
    const char *names[] = {"identifier", "message"};
    char message[MESSAGE_ROOM];
    if (status == LOPWENO_OK) return mxCreateDoubleMatrix(0, 0, mxREAL);
    describe(message, status, report, grid);
    mxArray *failure = mxCreateStructMatrix(1, 1, COUNT(names), names);
    mxSetField(failure, 0, names[0], mxCreateString(status_identifier(status)));
    mxSetField(failure, 0, names[1], mxCreateString(message));
    return failure;
}

mxArray *report_struct(const lopweno_report *report, const lopweno_grid *grid) {
    const char *names[] = {"steps", "retries", "limited_faces", "time", "time_step",
                           "smooth_faces", "rough_faces", "wave_speeds", "safeguarded_faces"};
    const double scalars[] = {(double)report->steps, (double)report->retries,
                              (double)report->limited_faces, report->time, report->time_step,
                              (double)report->smooth_faces, (double)report->rough_faces};
    mxArray *result = mxCreateStructMatrix(1, 1, COUNT(names), names);
    for (size_t k = 0; k < COUNT(scalars); k++) {
        mxSetField(result, 0, names[k], mxCreateDoubleScalar(scalars[k]));
    }
    mxArray *speeds = mxCreateDoubleMatrix(1, grid->dimensions, mxREAL);
    memcpy(mxGetData(speeds), report->wave_speeds, grid->dimensions * sizeof(double));
    mxSetField(result, 0, "wave_speeds", speeds);
    mxSetField(result, 0, "safeguarded_faces", mxCreateDoubleScalar((double)report->safeguarded_faces));
    return result;
}
