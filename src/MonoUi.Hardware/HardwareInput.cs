using MonoUi.Diagnostics;
using MonoUi.Hardware.Boards;
using MonoUi.Hardware.Inputs;
using MonoUi.Hardware.Pins;
using MonoUi.Hardware.Wirings;
using MonoUi.Input;

namespace MonoUi.Hardware;

/// <summary>Feeds a UI from buttons, encoders and keypads. It has a thread of its own, so a slow frame loses no detent.</summary>
public sealed class HardwareInput : IDisposable
{
    private static readonly TimeSpan RetryTime = TimeSpan.FromMilliseconds(50);

    private readonly ControlPanel _panel;
    private readonly PinWatcher _thread;
    private bool _isFailing;

    /// <summary>Opens the pins and starts to watch them.</summary>
    /// <param name="sink">What takes the keys, usually the UI.</param>
    /// <param name="controls">At least one.</param>
    /// <param name="board">What they are connected to; null for <see cref="LinuxBoard.Default"/>.</param>
    /// <exception cref="InvalidInputException">A pin does not exist or is used twice.</exception>
    /// <exception cref="IOException">The pins cannot be opened; the message says what to do.</exception>
    public HardwareInput(IKeySink sink, IReadOnlyList<InputWiring> controls, Board? board = null)
    {
        ArgumentNullException.ThrowIfNull(sink);
        ArgumentNullException.ThrowIfNull(controls);
        ArgumentOutOfRangeException.ThrowIfZero(controls.Count);
        board ??= LinuxBoard.Default;
        _panel = PinLease.Use(board, lease => new ControlPanel(lease, board.Clock, controls, sink));
        _thread = new PinWatcher("MonoUi input", _panel.EdgeQueues, Sample);
    }

    /// <summary>Raised on the input thread when the pins cannot be read. It releases held keys and keeps trying.</summary>
    public event Action<IOException>? Failed;

    /// <summary>Stops watching, and releases the held keys and the pins.</summary>
    public void Dispose()
    {
        _thread.Dispose();
        _panel.Dispose();
    }

    private TimeSpan? Sample()
    {
        try
        {
            var pause = _panel.Sample();
            _isFailing = false;
            return pause;
        }
        catch (ObjectDisposedException) when (_thread is { IsStopping: true })
        {
            // A key's handler has disposed of the input in mid-sample.
            return TimeSpan.Zero;
        }
        catch (IOException error)
        {
            if (!_isFailing)
            {
                _isFailing = true;
                _panel.ReleaseKeys();
                Failed?.Invoke(error);
            }

            // The queue of a chip that is gone ends every wait at once.
            Thread.Sleep(RetryTime);
            return TimeSpan.Zero;
        }
    }
}
