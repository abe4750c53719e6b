using MonoUi.Hosting;
using MonoUi.Values;

namespace MonoUi;

// Dimming, the screen saver, sleep and the backlight.
public sealed partial class Ui
{
    private readonly SleepTimer _sleep;
    private volatile SleepState _sleepState;
    private double _backlightLevel = double.NaN;
    private bool _isOffForSleep;
    private bool _hasBeenOn;

    /// <summary>Raised on the loop when <see cref="SleepState"/> has changed.</summary>
    public event Action<SleepState>? SleepStateChanged;

    /// <summary>When an unused panel dims and switches off; null for never. Setting it wakes the panel.</summary>
    /// <exception cref="ArgumentException">A time or the dim level is out of range.</exception>
    public SleepOptions? Sleep
    {
        get;
        set
        {
            value?.ThrowIfInvalid();
            field = value;
            OnLoop(() => _sleep.Options = value);
        }
    }

    /// <summary>How far the panel has gone towards sleep, as of the latest update.</summary>
    public SleepState SleepState => _sleepState;

    /// <summary>The backlight's level while awake, from 0 to 1. A menu item can edit it.</summary>
    public Value<double> Brightness { get; } = new(1);

    /// <summary>Drives the backlight. It is called on the loop with each new level, from 0 to 1, dimming included.</summary>
    public Action<double>? SetBacklight
    {
        get;
        set
        {
            field = value;
            OnLoop(() => _backlightLevel = double.NaN);
            _clock.Wake();
        }
    }

    /// <summary>Wakes the panel, and starts the wait for sleep again.</summary>
    public void Wake() => OnLoop(_sleep.Wake);

    /// <summary>Switches the panel off until a key or <see cref="Wake"/>, with or without <see cref="Sleep"/>.</summary>
    public void SleepNow() => OnLoop(_sleep.SleepNow);

    private void ApplySleep()
    {
        _sleep.Update(isBusy: _screens.HasPinnedLayer);
        if (_sleepState != _sleep.State)
        {
            var state = _sleepState = _sleep.State;
            _actions.Soon(() => SleepStateChanged?.Invoke(state));
        }
    }

    private void NoteWhetherSwitchedOff()
    {
        // A display of the user's own may say that it is off until it is first switched on.
        _hasBeenOn |= Display.IsOn;
        _screens.IsSwitchedOff = _hasBeenOn && !Display.IsOn && !_isOffForSleep;
    }

    // Each is noted only once it has succeeded, so that after a bus error it is tried again.
    private void SendPowerAndBacklight()
    {
        var isAsleep = _sleepState == SleepState.Asleep;
        if (isAsleep != _isOffForSleep)
        {
            Display.IsOn = !isAsleep;
            (_isOffForSleep, _hasFrameToShow) = (isAsleep, true);
        }

        var brightness = Brightness.Current;
        var level = double.IsNaN(brightness) ? 0 : Math.Clamp(brightness, 0, 1) * _sleep.Light;
        if (SetBacklight is { } setBacklight && level != _backlightLevel)
        {
            setBacklight(level);
            _backlightLevel = level;
        }
    }
}
