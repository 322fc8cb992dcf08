% LOPWENO WENO reconstruction and Euler steps. Begin with edges or advance.
%
% Lines
%   reconstruct             - WENO states on both sides of each face.
%   edges                   - WENO values at both edges of each cell.
%   upwind_flux             - The velocity at each face times the WENO state upwind of it.
%   derivative              - The one-sided derivatives of Hamilton-Jacobi WENO.
%   stretched_grid          - The coefficients for lines of unequal widths, found once.
%   weights                 - The nonlinear weights behind a reconstruction, for diagnosis.
%   cell_weights            - Each cell's smoothness indicators, and the scheme's weights at its edges.
%   weighted_edges          - The values at both edges of each cell, from given weights.
%
% Systems
%   reconstruct_waves       - WENO states of any system, wave by wave.
%   reconstruct_waves_lines - WENO states of any system, wave by wave, on every line of a block.
%   split_flux              - The numerical flux of finite differences, from a flux that you have split.
%   euler_split_flux        - A split flux in the waves of an ideal gas.
%   fd_flux                 - The numerical flux of finite differences for an ideal gas, from its state alone.
%
% The Euler equations
%   advance                 - Solve the Euler equations up to a time.
%   step                    - One third-order Runge-Kutta step of the Euler equations.
%   stage                   - One of the three stages of a step, between which you fill your ghosts.
%   rhs                     - The rate of change of a state, for your own time stepping.
%   fluxes                  - The numerical fluxes of the Euler equations across one axis.
%   time_step               - The time step that the CFL number allows.
%   wave_speeds             - The greatest |u| + c along each axis.
%   to_conserved            - Density, momenta and total energy from primitive variables.
%   to_primitive            - Density, velocities and pressure from conserved variables.
%
% Installing
%   build                   - Compile the MEX file behind the lopweno package.
