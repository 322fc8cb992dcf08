C     A FORTRAN 77 SOLVER IN WHICH ONE SUBROUTINE BECOMES ONE CALL.
C
C     OLDRHS IS THE CODE'S OWN RIGHT-HAND SIDE: WENO-JS ON EACH
C     CONSERVED VARIABLE, WITH THE GLOBAL LAX-FRIEDRICHS FLUX. NEWRHS
C     ASKS THE LIBRARY FOR THE SAME METHOD. THE COMMON BLOCKS, GHOST
C     CELLS AND TIME STEPPING STAY AS THEY WERE. THE PROGRAM RUNS A
C     BLAST WITH EACH, AND PRINTS THEIR AGREEMENT AND THE SPEED-UP.
      PROGRAM LEGACY
      IMPLICIT DOUBLE PRECISION (A-H,O-Z)
      PARAMETER (NX=128, NY=96)
      COMMON /FLOW/ Q(4,-2:NX+3,-2:NY+3), DQ(4,-2:NX+3,-2:NY+3)
      COMMON /PARS/ GAMMA, EPS, DX, DY, A(2)
      DIMENSION QOLD(4,NX,NY)
      SAVE QOLD
      EXTERNAL OLDRHS, NEWRHS
      GAMMA = 1.4D0
      EPS = 1.D-6
      DX = 1.D0/NX
      DY = 1.D0/NY
C
      CALL SOLVE(OLDRHS, TOLD)
      DO 30 J = 1, NY
        DO 20 I = 1, NX
          DO 10 M = 1, 4
            QOLD(M,I,J) = Q(M,I,J)
   10     CONTINUE
   20   CONTINUE
   30 CONTINUE
      CALL SOLVE(NEWRHS, TNEW)
C
      DIFF = 0.D0
      NBAD = 0
      DO 60 J = 1, NY
        DO 50 I = 1, NX
          DO 40 M = 1, 4
            D = ABS(Q(M,I,J) - QOLD(M,I,J))
            IF (.NOT. D .LT. 1.D-11) NBAD = NBAD + 1
            DIFF = MAX(DIFF, D)
   40     CONTINUE
   50   CONTINUE
   60 CONTINUE
      WRITE (*,'(A,1PE9.3)') 'greatest difference: ', DIFF
      WRITE (*,'(A,F0.1)') 'speed-up: ', TOLD/MAX(TNEW, 1.D-6)
      IF (NBAD .GT. 0) STOP 1
      END
C
C     THE NEW ROUTINE. WITHOUT SCHEME AND EULER, WHICH MATCH THE OLD
C     METHOD, THE CALL GIVES CHARACTERISTIC LOP-Z. ONLY THE POSITIVITY
C     LIMITER NEEDS THE TIME STEP, SO HERE IT IS ZERO.
      SUBROUTINE NEWRHS
      USE LOPWENO
      IMPLICIT DOUBLE PRECISION (A-H,O-Z)
      PARAMETER (NX=128, NY=96)
      COMMON /FLOW/ Q(4,-2:NX+3,-2:NY+3), DQ(4,-2:NX+3,-2:NY+3)
      COMMON /PARS/ GAMMA, EPS, DX, DY, A(2)
      CALL LOPWENO_EULER_RHS(
     &  LOPWENO_GRID(DIMENSIONS=2, CELLS=(/NX,NY,1/), GHOSTS=3,
     &               SPACING=(/DX,DY,0.D0/)),
     &  0.D0, Q, DQ, WAVE_SPEEDS=A,
     &  SCHEME=LOPWENO_SCHEME(KIND=LOPWENO_SCHEME_JS, EPSILON=EPS),
     &  EULER=LOPWENO_EULER(GAMMA=GAMMA,
     &                      VARIABLES=LOPWENO_VARIABLES_COMPONENT,
     &                      POSITIVITY=LOPWENO_POSITIVITY_OFF))
      END
C
C     THE OLD ROUTINE. (IX,JY) IS ONE STEP ALONG THE SWEEP, AND THE FACE
C     LIES BETWEEN CELL (I,J) AND THE NEXT.
      SUBROUTINE OLDRHS
      IMPLICIT DOUBLE PRECISION (A-H,O-Z)
      PARAMETER (NX=128, NY=96)
      COMMON /FLOW/ Q(4,-2:NX+3,-2:NY+3), DQ(4,-2:NX+3,-2:NY+3)
      COMMON /PARS/ GAMMA, EPS, DX, DY, A(2)
      DIMENSION S(6), QM(4), QP(4), FM(4), FP(4)
      DO 30 J = 0, NY+1
        DO 20 I = 0, NX+1
          DO 10 M = 1, 4
            DQ(M,I,J) = 0.D0
   10     CONTINUE
   20   CONTINUE
   30 CONTINUE
      DO 90 N = 1, 2
        IX = 2 - N
        JY = N - 1
        RDX = 1.D0/(IX*DX + JY*DY)
        DO 80 J = 1-JY, NY
          DO 70 I = 1-IX, NX
            DO 50 M = 1, 4
              DO 40 K = 1, 6
                S(K) = Q(M,I+(K-3)*IX,J+(K-3)*JY)
   40         CONTINUE
              QM(M) = WENO5(S(1), S(2), S(3), S(4), S(5), EPS)
              QP(M) = WENO5(S(6), S(5), S(4), S(3), S(2), EPS)
   50       CONTINUE
            CALL EFLUX(QM, N, GAMMA, FM)
            CALL EFLUX(QP, N, GAMMA, FP)
            DO 60 M = 1, 4
              F = 0.5D0*RDX*(FM(M) + FP(M) - A(N)*(QP(M) - QM(M)))
              DQ(M,I,J) = DQ(M,I,J) - F
              DQ(M,I+IX,J+JY) = DQ(M,I+IX,J+JY) + F
   60       CONTINUE
   70     CONTINUE
   80   CONTINUE
   90 CONTINUE
      END
C
C     WENO-JS AT THE EDGE BETWEEN C AND D.
      DOUBLE PRECISION FUNCTION WENO5(A, B, C, D, E, EPS)
      IMPLICIT DOUBLE PRECISION (A-H,O-Z)
      PARAMETER (R=13.D0/12.D0)
      W0 = 0.1D0/(EPS + R*(A-2*B+C)**2 + 0.25D0*(A-4*B+3*C)**2)**2
      W1 = 0.6D0/(EPS + R*(B-2*C+D)**2 + 0.25D0*(B-D)**2)**2
      W2 = 0.3D0/(EPS + R*(C-2*D+E)**2 + 0.25D0*(3*C-4*D+E)**2)**2
      WENO5 = (W0*(2*A-7*B+11*C) + W1*(5*C-B+2*D) + W2*(2*C+5*D-E))
     &      / (6*(W0 + W1 + W2))
      END
C
      DOUBLE PRECISION FUNCTION PRESS(U, GAMMA)
      IMPLICIT DOUBLE PRECISION (A-H,O-Z)
      DIMENSION U(4)
      PRESS = (GAMMA - 1)*(U(4) - 0.5D0*(U(2)**2 + U(3)**2)/U(1))
      END
C
C     THE FLUX OF A STATE ALONG AXIS N.
      SUBROUTINE EFLUX(U, N, GAMMA, F)
      IMPLICIT DOUBLE PRECISION (A-H,O-Z)
      DIMENSION U(4), F(4)
      P = PRESS(U, GAMMA)
      V = U(1+N)/U(1)
      DO 10 M = 1, 4
        F(M) = V*U(M)
   10 CONTINUE
      F(1+N) = F(1+N) + P
      F(4) = F(4) + P*V
      END
C
C     FILLS THE PERIODIC GHOST CELLS, AND FINDS THE WAVE SPEEDS.
      SUBROUTINE PREP
      IMPLICIT DOUBLE PRECISION (A-H,O-Z)
      PARAMETER (NX=128, NY=96)
      COMMON /FLOW/ Q(4,-2:NX+3,-2:NY+3), DQ(4,-2:NX+3,-2:NY+3)
      COMMON /PARS/ GAMMA, EPS, DX, DY, A(2)
      A(1) = 0.D0
      A(2) = 0.D0
      DO 30 J = -2, NY+3
        DO 20 I = -2, NX+3
          DO 10 M = 1, 4
            Q(M,I,J) = Q(M,MOD(I+NX-1,NX)+1,MOD(J+NY-1,NY)+1)
   10     CONTINUE
          C = SQRT(GAMMA*PRESS(Q(1,I,J), GAMMA)/Q(1,I,J))
          A(1) = MAX(A(1), ABS(Q(2,I,J)/Q(1,I,J)) + C)
          A(2) = MAX(A(2), ABS(Q(3,I,J)/Q(1,I,J)) + C)
   20   CONTINUE
   30 CONTINUE
      END
C
C     TWENTY STEPS OF SSP-RK3. TIME IS THE SECONDS SPENT IN RHS.
      SUBROUTINE SOLVE(RHS, TIME)
      IMPLICIT DOUBLE PRECISION (A-H,O-Z)
      PARAMETER (NX=128, NY=96)
      COMMON /FLOW/ Q(4,-2:NX+3,-2:NY+3), DQ(4,-2:NX+3,-2:NY+3)
      COMMON /PARS/ GAMMA, EPS, DX, DY, A(2)
      DIMENSION Q0(4,NX,NY), W(3)
      SAVE Q0
      EXTERNAL RHS
      W(1) = 1.D0
      W(2) = 1.D0/4.D0
      W(3) = 2.D0/3.D0
      DO 20 J = 1, NY
        DO 10 I = 1, NX
          Q(1,I,J) = 1.D0
          Q(2,I,J) = 0.5D0
          Q(3,I,J) = -0.2D0
          Q(4,I,J) = 2.5D0
          IF ((I-30)**2 + (J-25)**2 .LT. 500) Q(4,I,J) = 10.D0
   10   CONTINUE
   20 CONTINUE
      TIME = 0.D0
      DT = 0.D0
      DO 70 ISTEP = 1, 20
        DO 60 K = 1, 3
          CALL PREP
          IF (K .EQ. 1) DT = 0.5D0/(A(1)/DX + A(2)/DY)
          CALL CPU_TIME(T0)
          CALL RHS
          CALL CPU_TIME(T1)
          TIME = TIME + (T1 - T0)
          DO 50 J = 1, NY
            DO 40 I = 1, NX
              DO 30 M = 1, 4
                IF (K .EQ. 1) Q0(M,I,J) = Q(M,I,J)
                Q(M,I,J) = (1 - W(K))*Q0(M,I,J)
     &                   + W(K)*(Q(M,I,J) + DT*DQ(M,I,J))
   30         CONTINUE
   40       CONTINUE
   50     CONTINUE
   60   CONTINUE
   70 CONTINUE
      END
