# Scratch and threads.

"""
    Workspace(q; threads = 1)

Scratch and threads for states with the element type of `q`. Pass it as `work` to reuse them from
call to call, in one task at a time. The threads are the library's own, and change no bit of a
result. They end with `close`, or when the workspace is collected.
"""
struct Workspace{T<:Precision}
    scratch::Vector{T}
    pool::CPool
end

function Workspace(::AbstractArray{T}; threads::Integer = 1) where {T<:Precision}
    pool = CPool(sizeof(CPool), 0, 0)
    f = entry(:lopweno_pool_create)
    status = @ccall $f(threads::Int32, pool::Ref{CPool})::Int32
    check(status)
    destroy = entry(:lopweno_pool_destroy)
    # The entry is looked up first because a finalizer must not wait for a lock.
    finalizer(pool) do dead_pool
        @ccall $destroy(dead_pool::Ref{CPool})::Int32
    end
    return Workspace{T}(T[], pool)
end

Base.close(work::Workspace) = finalize(work.pool)

# The scratch, grown if a step on this grid needs more, or else a stage.
function scratch_for(work::Workspace, grid::CGrid; is_step::Bool = true)
    len = Ref{Int64}(0)
    if is_step
        f = entry(:lopweno_euler_step_scratch)
        status = @ccall $f(grid::Ref{CGrid}, work.pool::Ref{CPool}, len::Ref{Int64})::Int32
    else
        f = entry(:lopweno_euler_stage_scratch)
        status = @ccall $f(grid::Ref{CGrid}, work.pool::Ref{CPool}, len::Ref{Int64})::Int32
    end
    check(status)
    return resize!(work.scratch, max(len[], length(work.scratch)))
end
