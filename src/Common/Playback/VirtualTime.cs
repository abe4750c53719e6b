using Microsoft.Extensions.Time.Testing;

namespace MonoUi.Common.Playback;

/// <summary>A clock that moves only when told to, and that knows when its next timer is due.</summary>
internal sealed class VirtualTime : FakeTimeProvider
{
    private readonly Dictionary<Alarm, (DateTimeOffset Due, TimeSpan Period)> _alarms = [];

    /// <summary>How long until a timer fires, such as that of a <c>Task.Delay</c>; null while there is none.</summary>
    public TimeSpan? TimeUntilTimer
    {
        get
        {
            lock (_alarms)
            {
                return _alarms.Count == 0 ? null : _alarms.Values.Min(alarm => alarm.Due) - GetUtcNow();
            }
        }
    }

    public override ITimer CreateTimer(TimerCallback callback, object? state, TimeSpan dueTime, TimeSpan period)
    {
        var alarm = new Alarm(this);
        Note(alarm, dueTime, period);
        alarm.Timer = base.CreateTimer(Fire, state, dueTime, period);
        return alarm;

        void Fire(object? argument)
        {
            lock (_alarms)
            {
                var repeat = _alarms.TryGetValue(alarm, out var times) && times.Period > TimeSpan.Zero;
                Note(alarm, repeat ? times.Period : Timeout.InfiniteTimeSpan, times.Period);
            }

            callback(argument);
        }
    }

    private void Note(Alarm alarm, TimeSpan dueTime, TimeSpan period)
    {
        lock (_alarms)
        {
            if (dueTime == Timeout.InfiniteTimeSpan)
            {
                _alarms.Remove(alarm);
            }
            else
            {
                _alarms[alarm] = (GetUtcNow() + dueTime, period);
            }
        }
    }

    private sealed class Alarm(VirtualTime time) : ITimer
    {
        public ITimer? Timer { get; set; }

        public bool Change(TimeSpan dueTime, TimeSpan period)
        {
            time.Note(this, dueTime, period);
            return Timer!.Change(dueTime, period);
        }

        public void Dispose()
        {
            time.Note(this, Timeout.InfiniteTimeSpan, default);
            Timer!.Dispose();
        }

        public ValueTask DisposeAsync()
        {
            Dispose();
            return default;
        }
    }
}
