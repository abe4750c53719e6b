using MonoUi.Input;
using MonoUi.Layout;
using MonoUi.Menus;
using MonoUi.Testing;
using MonoUi.Tests.Support;
using MonoUi.Values;
using MonoUi.Widgets;

namespace MonoUi.Tests.Hosting;

public sealed class AsyncActionTests
{
    private static readonly TimeSpan Second = TimeSpan.FromSeconds(1);

    private readonly List<string> _log = [];
    private TestRig _rig = null!;

    [Fact]
    public void An_async_lambda_resumes_on_the_loop()
    {
        var threads = new List<int>();
        using var rig = Show(new ActionItem("Go", async () =>
        {
            await Task.Run(() => Thread.Sleep(1));
            threads.Add(Environment.CurrentManagedThreadId);
            await Task.Yield();
            threads.Add(Environment.CurrentManagedThreadId);
        }));

        rig.Press(Key.Enter);
        rig.WaitUntil(() => threads.Count == 2);

        Assert.All(threads, thread => Assert.Equal(Environment.CurrentManagedThreadId, thread));
    }

    [Fact]
    public void Every_kind_of_failure_reaches_one_handler_and_the_loop_runs_on()
    {
        var broken = new Value<bool>(false);
        broken.Changed += () => throw new IOException("changed");
        using var rig = Show(
            new ActionItem("Plain", new Action(() => throw new IOException("plain"))),
            new ActionItem("Lambda", async () => await FailLaterAsync("lambda")),
            new ActionItem("Task", _ => FailLaterAsync("task")),
            new ToggleItem("Toggle", broken));
        rig.Ui.ActionFailed += error => _log.Add(error.Message);
        rig.Ui.After(TimeSpan.FromSeconds(20), () => throw new IOException("timer"));

        rig.Play("enter,down,enter,wait:2s,down,enter,wait:2s,down,enter,wait:20s");

        Assert.Equal(["plain", "lambda", "task", "changed", "timer"], _log);
        rig.AssertShows(">Toggle           On");
    }

    [Fact]
    public void Without_a_handler_an_async_failure_is_thrown_by_the_update()
    {
        using var rig = Show(new ActionItem("Go", async () => await FailLaterAsync("late")));
        rig.Press(Key.Enter);

        Assert.Equal("late", Assert.Throws<IOException>(() => rig.Advance(2 * Second)).Message);
    }

    [Fact]
    public void An_action_may_block_on_a_task()
    {
        static async Task<string> LoadAsync(string result)
        {
            await Task.Delay(1);
            await Task.Yield();
            return result;
        }

        using var rig = Show(
            new ActionItem("Plain", () => _log.Add(LoadAsync("plain").GetAwaiter().GetResult())),
            new ActionItem("Async", async () =>
            {
                _log.Add(LoadAsync("before").GetAwaiter().GetResult());
                await Task.Delay(Second, _rig.Time);
                _log.Add(LoadAsync("after").GetAwaiter().GetResult());
            }));

        rig.Play("enter,down,enter,wait:2s");

        Assert.Equal(["plain", "before", "after"], _log);
    }

    [Fact]
    public void A_screen_says_on_the_loop_that_it_has_closed_however_slow_the_action_is()
    {
        using var rig = Show(new LabelItem("Home"));
        rig.Ui.ScreenClosed += _ => _log.Add($"{Environment.CurrentManagedThreadId}");
        rig.Ui.Push(new Button("Close", _ =>
        {
            rig.Ui.Pop();
            Thread.Sleep(300);
            return Task.CompletedTask;
        }));

        rig.Press(Key.Enter);

        Assert.Equal([$"{Environment.CurrentManagedThreadId}"], _log);
    }

    [Fact]
    public void An_action_may_wait_for_a_thread_that_shows_a_toast()
    {
        using var rig = Show(new ActionItem("Go", () =>
        {
            var thread = new Thread(() => _rig.Ui.Toast("Done"));
            thread.Start();
            thread.Join();
        }));

        rig.Press(Key.Enter);

        rig.AssertShows("Done");
    }

    [Fact]
    public void Calls_from_another_thread_during_an_update_take_effect_in_order()
    {
        using var rig = Show(new LabelItem("Home"));
        var thread = new Thread(() =>
        {
            rig.Ui.Push(new Label("First"));
            rig.Ui.Push(new Label("Second"));
            rig.Ui.Pop();
        });
        rig.Ui.Post(() =>
        {
            thread.Start();
            thread.Join();
            _log.Add(rig.Ui.Screen.GetType().Name);
        });

        rig.AssertRows("First");
        Assert.Equal([nameof(Menu)], _log);
    }

    [Fact]
    public void A_running_action_is_disabled_keeps_the_selection_and_does_not_start_twice()
    {
        using var rig = Show(
            new ActionItem("Scan", async token =>
            {
                _log.Add("scan");
                await Task.Delay(5 * Second, _rig.Time, token);
            }),
            new ActionItem("Power off", () => _log.Add("off")));

        rig.Press(Key.Enter, Key.Enter);
        rig.AssertRows(">(Scan)", " Power off");
        rig.Play("wait:5s,enter");

        Assert.Equal(["scan", "scan"], _log);
    }

    [Fact]
    public void A_button_that_disables_itself_keeps_the_focus_until_the_user_moves_it()
    {
        var isIdle = new Value<bool>(true);
        using var rig = TestRig.Characters(12, 2, new Column(
            new Button("Go", () => isIdle.Current = false) { Enabled = isIdle }, new Button("Off", () => _log.Add("off"))));

        rig.Press(Key.Enter, Key.Enter);
        rig.AssertRows("(Go)", "[Off]");
        isIdle.Current = true;
        rig.AssertRows(">Go<", "[Off]");
        rig.Press(Key.Enter, Key.Clockwise);

        rig.AssertRows("(Go)", ">Off<");
        Assert.Empty(_log);
    }

    [Fact]
    public async Task The_loop_cancels_its_actions_and_waits_for_them_before_it_ends()
    {
        using var stop = new CancellationTokenSource();
        using var ui = new Ui(new FakeDisplay(), new Label("x"));
        ui.ActionFailed += error => _log.Add(error.Message);
        ui.Start(async token =>
        {
            try
            {
                await stop.CancelAsync();
                await Task.Delay(Timeout.Infinite, token);
            }
            finally
            {
                await Task.Delay(1, CancellationToken.None);
                _log.Add("cleaned up");
            }
        });

        await ui.RunAsync(stop.Token);

        Assert.Equal(["cleaned up"], _log);
    }

    [Fact]
    public async Task An_async_lambda_that_outlives_the_loop_still_finishes()
    {
        using var stop = new CancellationTokenSource();
        var (loopEnded, finished) = (new TaskCompletionSource(), new TaskCompletionSource());
        using var ui = new Ui(new FakeDisplay(), new Button("Quit", async () =>
        {
            await stop.CancelAsync();
            await loopEnded.Task;
            finished.SetResult();
        }));
        ui.Press(Key.Enter);

        await ui.RunAsync(stop.Token);
        loopEnded.SetResult();

        await finished.Task.WaitAsync(TimeSpan.FromMinutes(1), TestContext.Current.CancellationToken);
        Assert.True(finished.Task.IsCompletedSuccessfully);
    }

    [Fact]
    public void A_timeout_is_a_failure_though_it_is_a_cancellation()
    {
        using var rig = Show(new ActionItem("Get", async _ =>
        {
            using var timeout = new CancellationTokenSource(Second, _rig.Time);
            await Task.Delay(Timeout.InfiniteTimeSpan, _rig.Time, timeout.Token);
        }));
        rig.Ui.ActionFailed += error => _log.Add(error.GetType().Name);

        rig.Press(Key.Enter);
        rig.Advance(Second);
        rig.WaitUntil(() => _log.Count > 0);

        Assert.Equal([nameof(TaskCanceledException)], _log);
    }

    private async Task FailLaterAsync(string message)
    {
        await Task.Delay(Second, _rig.Time);
        throw new IOException(message);
    }

    private TestRig Show(params MenuItem[] items) => _rig = TestRig.Characters(20, 4, new Menu(items));
}
