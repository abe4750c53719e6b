using MonoUi.Input;

namespace MonoUi.Hosting;

/// <summary>Actions that wait for the loop: posted ones and timers. Any thread may add one.</summary>
internal sealed class Scheduler(Clock clock)
{
    private readonly List<Job> _jobs = [];
    private readonly Queue<Job> _due = new();

    public IDisposable Add(Action action, TimeSpan delay, TimeSpan? period)
    {
        ArgumentNullException.ThrowIfNull(action);
        var job = new Job(this, action, period) { Due = clock.Elapsed.After(delay) };
        lock (_jobs)
        {
            _jobs.Add(job);
        }

        clock.Wake();
        return job;
    }

    public void RunDue(ActionRunner actions)
    {
        CollectDue();

        // If an action throws, those behind it stay queued for the next update.
        while (_due.TryDequeue(out var job))
        {
            actions.Run(job, static job => job.Run());
        }
    }

    private void CollectDue()
    {
        lock (_jobs)
        {
            var kept = 0;
            for (var index = 0; index < _jobs.Count; index++)
            {
                var job = _jobs[index];
                if (job.Due <= clock.Now)
                {
                    _due.Enqueue(job);
                    if (!job.TryRepeatAfter(clock.Now))
                    {
                        continue;
                    }
                }

                clock.WakeAt(job.Due);
                _jobs[kept++] = job;
            }

            _jobs.RemoveRange(kept, _jobs.Count - kept);
        }
    }

    private sealed class Job(Scheduler scheduler, Action action, TimeSpan? period) : IDisposable
    {
        private volatile bool _isCancelled;

        public TimeSpan Due { get; set; }

        /// <summary>
        /// Moves to the first beat after <paramref name="now"/>: missed beats are skipped, and the rest do not drift.
        /// </summary>
        public bool TryRepeatAfter(TimeSpan now)
        {
            if (period is { Ticks: var ticks })
            {
                Due += TimeSpan.FromTicks((((now - Due).Ticks / ticks) + 1) * ticks);
            }

            return period is not null;
        }

        public void Run()
        {
            if (!_isCancelled)
            {
                action();
            }
        }

        public void Dispose()
        {
            _isCancelled = true;
            lock (scheduler._jobs)
            {
                scheduler._jobs.Remove(this);
            }
        }
    }
}
