function run_tests()
%RUN_TESTS Test the lopweno package, which must be built and on the path.
test_line();
test_ends();
test_euler();
test_fluxes();
test_blocks();
test_split();
test_weights();
test_waves_lines();
test_fd_flux();
test_arguments();
test_warnings();
test_help();
disp('lopweno: all tests passed');
end
