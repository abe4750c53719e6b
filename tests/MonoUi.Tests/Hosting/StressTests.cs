using System.Collections.Concurrent;
using System.Collections.ObjectModel;
using System.Runtime.CompilerServices;
using MonoUi.Input;
using MonoUi.Layout;
using MonoUi.Menus;
using MonoUi.Tests.Support;
using MonoUi.Values;

namespace MonoUi.Tests.Hosting;

public sealed class StressTests
{
    private const int Steps = 1500;

    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(3);
    private static readonly Key[] Keys = [Key.Enter, Key.Enter, Key.Clockwise, Key.CounterClockwise, Key.Back, Key.Home];

    private readonly ObservableCollection<string> _albums = [];
    private readonly List<string> _files = [];
    private readonly Value<int> _fileCount = new(0);
    private readonly Value<int> _level = new(0);
    private readonly ConcurrentQueue<WeakReference> _screens = [];
    private readonly ConcurrentQueue<Exception> _unexpected = [];
    private int _mapped;

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public async Task Threads_throwing_handlers_and_changing_lists_neither_crash_nor_block_nor_leak(int seed)
    {
        var display = new FakeDisplay();
        using var stop = new CancellationTokenSource();
        using var ui = new Ui(display, CreateScreen()) { FrameInterval = TimeSpan.Zero };
        ui.ActionFailed += error => (error is PlannedException ? null : _unexpected)?.Enqueue(error);
        _level.Changed += () => throw new PlannedException();
        var loop = Task.Run(() => ui.RunAsync(stop.Token), CancellationToken.None);

        Action<Random>[] users =
            [random => ui.Press(Keys[random.Next(Keys.Length)]), ChangeLists, SetLevel, random => Call(ui, random)];
        var threads = users.Select((step, index) => Repeat(step, new Random((seed * 10) + index)));
        await Task.WhenAll(threads).WaitAsync(Patience, TestContext.Current.CancellationToken);
        await stop.CancelAsync();
        await loop.WaitAsync(Patience, TestContext.Current.CancellationToken);
        ui.Wake();
        ui.Toast("", TimeSpan.Zero);
        ui.Press(Key.Home);
        ui.Update();

        Assert.Empty(_unexpected);
        var shown = display.Frame.ToTextArt();
        ui.Invalidate();
        ui.Update();
        Assert.Equal(shown, display.Frame.ToTextArt());

        _mapped = 0;
        Assert.Throws<PlannedException>(() => _level.Current = -1);
        Assert.Equal(1, _mapped);
        GC.Collect();
        Assert.DoesNotContain(_screens, screen => screen.IsAlive && screen.Target != ui.Screen);
    }

    private static Task Repeat(Action<Random> step, Random random) => Task.Factory.StartNew(
        () =>
        {
            for (var count = 0; count < Steps; count++)
            {
                step(random);
                Thread.Sleep(count % 10 == 0 ? 1 : 0);
            }
        },
        TaskCreationOptions.LongRunning);

    [MethodImpl(MethodImplOptions.NoInlining)]
    private Column CreateScreen()
    {
        var isEven = _level.Map(level => Interlocked.Increment(ref _mapped) > 0 && level % 2 == 0);
        var screen = new Column(new Menu(
            new Submenu("Albums", new LiveList<string>(_albums, name => name) { Chosen = _ => throw new PlannedException() }),
            new Submenu("Files", new ListSource(_fileCount, index => _files[index])),
            new NumberItem("Level", _level) { Live = true },
            new ActionItem("Fail", async () =>
            {
                await Task.Yield();
                throw new PlannedException();
            })
            { Enabled = isEven, Confirm = "Fail?" }));
        _screens.Enqueue(new WeakReference(screen));
        return screen;
    }

    private void ChangeLists(Random random)
    {
        foreach (var list in (IList<string>[])[_albums, _files])
        {
            if (list.Count > 0 && random.Next(2) == 0)
            {
                list.RemoveAt(random.Next(list.Count));
            }
            else
            {
                list.Insert(random.Next(list.Count + 1), $"Row {random.Next()}");
            }
        }

        _fileCount.Current = _files.Count;
    }

    private void SetLevel(Random random)
    {
        try
        {
            _level.Current = random.Next(1000);
        }
        catch (PlannedException)
        {
            // It goes to whoever set the value.
        }
    }

    private void Call(Ui ui, Random random)
    {
        Action[] calls =
        [
            () => ui.Push(CreateScreen()),
            () => ui.Pop(),
            () => ui.Toast("Hello"),
            () => ui.Start(token => ui.ConfirmAsync("Sure?", token)),
            () => ui.Start(token => ui.BusyAsync("Busy", (_, cancel) => Task.Delay(1, cancel), canCancel: true, token)),
            ui.SleepNow,
            ui.Invalidate,
        ];
        calls[random.Next(calls.Length)]();
    }

    private sealed class PlannedException : Exception;
}
