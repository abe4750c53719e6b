namespace MonoUi.Hardware.Boards;

/// <summary>How a <see cref="LinuxBoard"/> reaches its pins.</summary>
public enum GpioLibrary
{
    /// <summary>The kernel's GPIO character device, with no native library. Before Linux 5.10, the newest libgpiod.</summary>
    Auto,

    /// <summary>Version 1, <c>libgpiod.so.2</c>, as in Debian 12.</summary>
    Libgpiod1,

    /// <summary>Version 2, <c>libgpiod.so.3</c>, as in Debian 13.</summary>
    Libgpiod2,
}
