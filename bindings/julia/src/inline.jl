# Fifth-order WENO for one cell, in plain Julia for any type of number. It does not call the library.

# The value at an edge less the cell's average. The differences `d` of neighbours run towards that edge, and so do
# the substencils, whose factors of WENO-JS and WENO-Z are `js` and `z`.
@inline function increment(rule::Symbol, d::NTuple{4}, js::NTuple{3}, z::NTuple{3})
    candidates = (5d[2] - 2d[1], d[2] + 2d[3], 4d[3] - d[4])
    of_js, of_z = (1, 6, 3) .* js, (1, 6, 3) .* z
    # Li and Zhong's Algorithm 1: the two rules put some pair of weights in different orders.
    is_broken(i, j) = (of_js[i] < of_js[j]) != (of_z[i] < of_z[j])
    is_non_op = is_broken(1, 2) | is_broken(1, 3) | is_broken(3, 2)
    alpha = ifelse(rule === :js || (rule === :lop_z && is_non_op), of_js, of_z)
    return sum(alpha .* candidates) / (6 * sum(alpha))
end

@inline function inline_edges(rule::Symbol, epsilon::Real, a::T, b::T, c::T, d::T, e::T) where {T}
    # The differences over their size are free of units. Those of a constant stencil are 0 over 1.
    differences = (b - a, c - b, d - c, e - d)
    extent = sum(abs.(differences)) + T(sqrt(epsilon))
    unit = ifelse(extent > 0, extent, one(T))
    x = differences ./ unit

    # Jiang and Shu's indicators, each with its epsilon. The default one vanishes beside the differences.
    rounding = eps(one(T))
    vanishing = ifelse(rounding > 1e-10, T(1e-10), rounding^2)
    indicator(slope, curvature) = slope^2 / 4 + 13 * curvature^2 / 12 + vanishing + T(epsilon) / unit / unit
    s = (indicator(3x[2] - x[1], x[2] - x[1]), indicator(x[2] + x[3], x[3] - x[2]), indicator(3x[3] - x[4], x[4] - x[3]))

    js = inv.(s) .^ 2
    z = 1 .+ (s[1] - s[3])^2 .* js
    return c - unit * increment(rule, reverse(x), reverse(js), reverse(z)), c + unit * increment(rule, x, js, z)
end

"""
    low, high = inline_lop_z(a, b, c, d, e; epsilon = 0)

The values of LOP-WENO-Z at both edges of the cell `c`, from the averages of five cells. It is plain
Julia and needs no library, so it takes any type of number, such as `BigFloat` or dual numbers. An
`epsilon` of 0 is the default one, which is free of units. LOP is a switch, so a derivative holds
only on its own side of it.

# Example
```julia
low, high = Lopweno.inline_lop_z(big(0), 0, 0, 1, 1)
```
"""
inline_lop_z(cells::Vararg{Real,5}; epsilon::Real = 0) = inline_edges(:lop_z, epsilon, float.(promote(cells...))...)

"""
    low, high = inline_z(a, b, c, d, e; epsilon = 0)

[`inline_lop_z`](@ref) for WENO-Z, which has no switch.

# Example
```julia
low, high = Lopweno.inline_z(big(0), 0, 0, 1, 1)
```
"""
inline_z(cells::Vararg{Real,5}; epsilon::Real = 0) = inline_edges(:z, epsilon, float.(promote(cells...))...)

"""
    low, high = inline_js(a, b, c, d, e; epsilon = 0)

[`inline_lop_z`](@ref) for WENO-JS, which has no switch.

# Example
```julia
low, high = Lopweno.inline_js(big(0), 0, 0, 1, 1)
```
"""
inline_js(cells::Vararg{Real,5}; epsilon::Real = 0) = inline_edges(:js, epsilon, float.(promote(cells...))...)
