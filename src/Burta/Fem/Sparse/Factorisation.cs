using System.Runtime.CompilerServices;
using System.Runtime.ExceptionServices;

namespace Burta.Fem.Sparse;

/// <summary>
/// Shares the panels among threads. Each panel has one owner, who takes its updates in a fixed order and waits for any that is
/// not ready, so no bit depends on timing. Nothing is stored but the factor itself.
/// </summary>
internal sealed class Factorisation(Panels panels, Schedule schedule, SymmetricMatrix matrix, Kernel kernel)
{
    private readonly PanelStore store = new(panels);
    private readonly bool[] finished = new bool[panels.Count];
    private readonly Lock gate = new();
    private volatile ExceptionDispatchInfo? failure;
    private int taken, free = int.MaxValue;
    private double done, reported, weakest = 1;

    public Cholesky Run(int threads, Action<double> progress, CancellationToken stop)
    {
        stop.ThrowIfCancellationRequested();
        var others = new Task[Math.Max(0, Math.Min(threads, schedule.Firsts.Length) - 1)];
        for (int i = 0; i < others.Length; i++)
        {
            others[i] = Task.Run(() => Work(null, stop), CancellationToken.None);
        }

        // Only the caller's thread reports.
        Work(progress, stop);
        Task.WaitAll(others, CancellationToken.None);
        failure?.Throw();
        var substitution = new Substitution(panels, store);
        int[] unknowns = panels.Unknowns();
        int? loose = free < int.MaxValue ? unknowns[free] : HiddenMechanism.Find(matrix, substitution, unknowns, weakest);
        progress(1);
        return new Cholesky(substitution, unknowns, loose);
    }

    private void Work(Action<double>? progress, CancellationToken stop)
    {
        try
        {
            var worker = new PanelWorker(panels, matrix, store, kernel);
            for (int run; failure is null && (run = Interlocked.Increment(ref taken) - 1) < schedule.Firsts.Length;)
            {
                double flops = Factor(worker, schedule.Firsts[run], stop), share;
                lock (gate)
                {
                    free = Math.Min(free, worker.Free);
                    weakest = Math.Min(weakest, worker.Weakest);
                    done += flops;
                    share = done / schedule.Flops;
                }

                if (progress is not null && share < 1 && share >= reported + 0.01)
                {
                    reported = share;
                    progress(share);
                }
            }
        }
        catch (Exception exception)
        {
            // The other threads may be waiting for this one's panel.
            failure ??= ExceptionDispatchInfo.Capture(exception);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double Factor(PanelWorker worker, int first, CancellationToken stop)
    {
        double flops = 0;
        for (int panel = first; panel < schedule.Ends[first]; panel++)
        {
            stop.ThrowIfCancellationRequested();
            worker.Load(panel);
            for (int update = panels.SourceStarts[panel]; update < panels.SourceStarts[panel + 1]; update++)
            {
                int source = panels.Sources[update];
                if (!Volatile.Read(ref finished[source]) && !WaitFor(source))
                {
                    return 0;
                }

                worker.Update(source, panels.SourceRows[update]);
            }

            worker.Factor();
            Volatile.Write(ref finished[panel], true);
            flops += panels.Flops(panel);
        }

        return flops;
    }

    private bool WaitFor(int panel)
    {
        SpinWait wait = default;
        while (!Volatile.Read(ref finished[panel]) && failure is null)
        {
            // Most waits are far shorter than the shortest sleep.
            wait.SpinOnce(sleep1Threshold: 200);
        }

        return failure is null;
    }
}
