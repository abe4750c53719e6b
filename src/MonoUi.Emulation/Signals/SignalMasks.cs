namespace MonoUi.Emulation.Signals;

/// <summary>A set of signals, or of their levels, is an integer with a bit for each.</summary>
internal static class SignalMasks
{
    /// <summary>How many signals there are, with all eight select lines.</summary>
    public const int Count = (int)Signal.Enable2 + 1;

    extension(Signal signal)
    {
        public int Mask => 1 << (int)signal;

        public bool IsHighIn(int levels) => (levels & signal.Mask) != 0;
    }
}
