using MonoUi.Hardware.Boards;
using MonoUi.Input;

namespace MonoUi.Hardware.Inputs;

/// <summary>Holds and releases a key once its contact has rested, which rejects spikes of noise as well as bounce.</summary>
internal sealed class DebouncedKey(IKeySink sink, Key key, TimeSpan debounce)
{
    private bool _isClosed;
    private bool _isHeld;
    private long _changedAt;

    /// <summary>Whether the contact is closed or the key still held.</summary>
    public bool IsTouched => _isClosed || _isHeld;

    /// <summary>When the contact will have rested long enough for its state to count, or null if it counts already.</summary>
    public long? Due => _isClosed == _isHeld ? null : _changedAt + BusClock.Nanoseconds(debounce);

    public void Update(bool isClosed, long now)
    {
        if (isClosed != _isClosed)
        {
            (_isClosed, _changedAt) = (isClosed, now);
        }

        if (Due is null || now < Due)
        {
            return;
        }

        if (isClosed)
        {
            _isHeld = true;
            sink.Hold(key);
        }
        else
        {
            Release();
        }
    }

    public void Release()
    {
        _isClosed = false;
        if (_isHeld)
        {
            _isHeld = false;
            sink.Release(key);
        }
    }
}
