# Scratch and threads.

"""
    Workspace(q; threads = 1)

Scratch and threads for states of any size with the element type of `q`. Pass it as `work`, and the
Euler calls that end in `!` allocate nothing. It serves one call at a time, and a second call
meanwhile throws. The threads are the library's own, and change no bit of a result. They end with
`close`, or when the workspace is collected. A `copy` or a `deepcopy` has threads of its own.

# Example
```julia
q = Lopweno.to_conserved(ones(4, 64, 64))
work = Lopweno.Workspace(q; threads = 2)
Lopweno.step!(q, (0.1, 0.1), 1e-3; work)
close(work)
```
"""
struct Workspace{T<:Precision}
    scratch::Vector{T}
    pool::CPool
    threads::Int
    is_busy::Threads.Atomic{Bool}
end

function Workspace(q::AbstractArray{<:Real}; threads::Integer = 1)
    pool = CPool(sizeof(CPool), 0, 0)
    check(c_pool_create(threads, pool))
    finalizer(c_pool_destroy, pool)
    return Workspace(precision_of(q)[], pool, Int(threads), Threads.Atomic{Bool}(false))
end

Base.copy(work::Workspace) = Workspace(work.scratch; threads = work.threads)
Base.deepcopy_internal(work::Workspace, copies::IdDict) = get!(() -> copy(work), copies, work)::typeof(work)

function exclusively(call::F, work::Workspace) where {F}
    if Threads.atomic_xchg!(work.is_busy, true)
        throw(ArgumentError("the workspace is in use: give each task its own"))
    end
    try
        return call()
    finally
        work.is_busy[] = false
    end
end

Base.close(work::Workspace) = exclusively(() -> finalize(work.pool), work)

# Calls `call(pool, scratch)` with as much scratch as a query asks for.
function with_room(call::F, query::Q, problem::Problem, q::AbstractArray, work, threads) where {F,Q}
    if work === nothing
        own = Workspace(q; threads = something(threads, 1))
        try
            return with_room(call, query, problem, q, own, nothing)
        finally
            close(own)
        end
    end
    work isa Workspace{eltype(q)} || throw(ArgumentError("work must be a Workspace for $(eltype(q))"))
    threads === nothing || throw(ArgumentError("give threads to the Workspace, and not beside it"))
    return exclusively(work) do
        len = Ref{Int64}(0)
        check(query(problem.grid, work.pool, len))
        len[] > length(work.scratch) && resize!(work.scratch, len[])
        call(work.pool, work.scratch)
    end
end
