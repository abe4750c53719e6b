namespace MonoUi;

/// <summary>How far an unused panel has gone towards sleep.</summary>
public enum SleepState
{
    /// <summary>In use.</summary>
    Awake,

    /// <summary>The backlight is dimmed. The screen can be read, so a key acts as usual.</summary>
    Dimmed,

    /// <summary>The screen saver shows. The next key only wakes the panel.</summary>
    Saver,

    /// <summary>The display and the backlight are off, and nothing is sent. The next key only wakes the panel.</summary>
    Asleep,
}
