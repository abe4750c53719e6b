using System.Device.Gpio;
using MonoUi.Hardware.Boards;
using MonoUi.Hardware.Inputs;
using MonoUi.Hardware.Tests.Doubles;
using MonoUi.Hardware.Tests.Pins;
using MonoUi.Hardware.Wirings;
using MonoUi.Input;

namespace MonoUi.Hardware.Tests.Inputs;

/// <summary>Controls on a chip that queues its edges, with a thread that comes late.</summary>
public sealed class QueuedEdgeTests : IDisposable
{
    private const int A = 17;
    private const int B = 27;
    private const int Button = 4;
    private const int Row = 5;
    private const int OtherRow = 6;
    private const int Column = 12;

    private readonly FakeBoard _wires = new();
    private readonly KeyLog _keys = new();
    private readonly HashSet<int> _closed = [];
    private readonly GroupedBoard _board;
    private readonly ControlPanel _panel;

    public QueuedEdgeTests()
    {
        _board = new GroupedBoard(_wires);
        _wires.Sense = pin => _closed.Contains(pin) && (pin != Column || _wires.Driven(Row) == false) ? false : null;
        var keypad = new KeypadWiring([Row, OtherRow], [Column], [[Key.F1], [Key.F2]]);
        InputWiring[] controls = [new EncoderWiring(A, B), new ButtonWiring(Button, Key.Back), keypad];
        _panel = new(new PinLease(_board), _board.Clock, controls, _keys);
        _panel.Sample();
    }

    public void Dispose() => _panel.Dispose();

    [Fact]
    public void At_rest_no_sample_is_due_and_no_pin_is_touched()
    {
        _board.Calls = 0;
        Assert.Null(_panel.Sample());
        Assert.Equal(0, _board.Calls);
    }

    [Fact]
    public void Detents_and_a_whole_press_are_kept_until_the_thread_comes()
    {
        for (var edge = 0; edge < 3 * 4; edge++)
        {
            Flip(edge % 2 == 0 ? A : B, thenMilliseconds: 1);
        }

        Flip(Button, thenMilliseconds: 11);
        Flip(Button, thenMilliseconds: 11);

        Assert.Null(_panel.Sample());
        Assert.Equal(["Clockwise", "Clockwise", "Clockwise", "+Back", "-Back"], _keys.Events);
    }

    [Fact]
    public void A_spike_is_no_press_however_late_the_thread_comes()
    {
        Flip(Button, thenMilliseconds: 9);
        Flip(Button, thenMilliseconds: 500);
        _panel.Sample();
        Assert.Empty(_keys.Events);
    }

    [Fact]
    public void A_held_button_needs_one_more_sample_when_its_debounce_ends()
    {
        Flip(Button, thenMilliseconds: 3);
        Assert.Equal(TimeSpan.FromMilliseconds(7), _panel.Sample());

        _wires.Clock.Advance(7_000_000);
        Assert.Null(_panel.Sample());
        Assert.Equal(["+Back"], _keys.Events);
    }

    [Fact]
    public void A_keypad_is_scanned_by_the_clock_while_a_key_is_down_and_then_rests()
    {
        Flip(Column, thenMilliseconds: 0);
        _panel.Sample();
        _board.Calls = 0;
        Assert.NotNull(_panel.Sample());
        Assert.Equal(0, _board.Calls);

        SampleWhenDue(times: 4);
        Flip(Column, thenMilliseconds: 0);
        SampleWhenDue(times: 4);

        Assert.Null(_panel.Sample());
        Assert.Equal(["+F1", "-F1"], _keys.Events);
    }

    [Fact]
    public void A_keypad_row_that_is_let_go_is_pulled_up()
    {
        var modes = new HashSet<PinMode?>();
        _wires.PinChanged = pin => modes.Add(_wires.Modes[pin]);
        Flip(Column, thenMilliseconds: 0);
        _panel.Sample();
        Assert.Equal([PinMode.InputPullUp, PinMode.Output], modes);
    }

    private void Flip(int contact, int thenMilliseconds)
    {
        _closed.SymmetricExceptWith([contact]);
        _board.NoticeEdges();
        _wires.Clock.Advance(thenMilliseconds * 1_000_000L);
    }

    private void SampleWhenDue(int times)
    {
        for (; times > 0; times--)
        {
            _wires.Clock.Advance(BusClock.Nanoseconds(_panel.Sample() ?? TimeSpan.Zero));
        }
    }
}
