using Microsoft.Extensions.Time.Testing;
using MonoUi.Displays;
using MonoUi.Graphics;
using MonoUi.Hosting;

namespace MonoUi.Tests.Hosting;

public sealed class RecoveryScheduleTests
{
    private readonly FakeTimeProvider _time = new();

    [Fact]
    public void On_a_bus_far_slower_than_its_model_recovery_still_takes_a_tenth_of_the_time()
    {
        var display = Run(stepMilliseconds: [200, 200, 200, 200]);
        Assert.InRange(display.Busy.TotalSeconds, 9.5, 10.5);
    }

    [Fact]
    public void One_long_step_delays_nothing_while_the_round_is_within_its_share()
    {
        var display = Run(stepMilliseconds: [90, 2, 2, 2]);
        Assert.InRange(display.Steps, 399, 400);
    }

    // A hundred rounds of a second each.
    private SlowDisplay Run(int[] stepMilliseconds)
    {
        var display = new SlowDisplay(_time, stepMilliseconds);
        var schedule = new RecoverySchedule(display, new Recovery(TimeSpan.FromSeconds(1)));
        for (var clock = new Clock(_time); clock.Elapsed < TimeSpan.FromSeconds(100);)
        {
            clock.BeginUpdate();
            schedule.RunDue(clock);
            _time.Advance(clock.Due > clock.Elapsed ? clock.Due - clock.Elapsed : TimeSpan.Zero);
        }

        return display;
    }

    private sealed class SlowDisplay(FakeTimeProvider time, int[] stepMilliseconds) : IDisplay, IRecoverable
    {
        public Size Size => new(8, 8);

        public bool IsOn { get; set; }

        public int RecoverySteps => stepMilliseconds.Length;

        public TimeSpan RecoveryBusTime => TimeSpan.FromMilliseconds(1);

        public int Steps { get; private set; }

        public TimeSpan Busy { get; private set; }

        public void RecoverStep()
        {
            var duration = TimeSpan.FromMilliseconds(stepMilliseconds[Steps++ % RecoverySteps]);
            time.Advance(duration);
            Busy += duration;
        }

        public void Shutdown() => IsOn = false;
    }
}
