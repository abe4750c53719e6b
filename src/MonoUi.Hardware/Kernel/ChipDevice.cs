using System.Device.Gpio;
using Microsoft.Win32.SafeHandles;
using MonoUi.Hardware.Pins;
using static MonoUi.Hardware.Kernel.GpioAbi;

namespace MonoUi.Hardware.Kernel;

/// <summary>An open <c>/dev/gpiochipN</c>, which hands out its lines.</summary>
internal sealed class ChipDevice : IDisposable
{
    private readonly SafeFileHandle _device;

    private ChipDevice(SafeFileHandle device, GpioChipInfo info) => (_device, Info) = (device, info);

    public GpioChipInfo Info { get; }

    /// <summary>Opens a chip, or gives null if the kernel lacks version 2 of the interface.</summary>
    public static ChipDevice? TryOpen(string folder, int number)
    {
        if (!OperatingSystem.IsLinux())
        {
            return null;
        }

        var path = Path.Combine(folder, $"gpiochip{number}");
        var device = File.OpenHandle(path, FileMode.Open, FileAccess.ReadWrite, FileShare.ReadWrite);
        var (chip, firstLine) = (default(ChipInfo), default(LineInfo));
        if (Libc.TryControl(device, GetChipInfo, ref chip) == 0 && Libc.TryControl(device, GetLineInfo, ref firstLine) == 0)
        {
            return new ChipDevice(device, new GpioChipInfo(number, chip.Name.ToString(), chip.Label.ToString(), chip.Lines));
        }

        device.Dispose();
        return null;
    }

    /// <summary>Takes lines from the kernel, which sets them up in order, each output at its level in one step.</summary>
    /// <param name="pins">The lines.</param>
    /// <param name="settings">For each line. What the chip cannot do, edges first and then pulls, is taken out.</param>
    /// <param name="eventCapacity">How many edges the kernel queues.</param>
    public SafeFileHandle Take(IReadOnlyList<Pin> pins, LineSettings[] settings, int eventCapacity)
    {
        var error = 0;
        foreach (var dropped in (LineSettings[])[default, LineSettings.Edges, LineSettings.PullUp | LineSettings.PullDown])
        {
            var request = new Request { Count = pins.Count, EventCapacity = eventCapacity };
            "monoui"u8.CopyTo(request.Consumer);
            request.Config.Add(AttributeKind.OutputLevels, (ulong)Pin.LevelsOf(pins), ulong.MaxValue);
            for (var index = 0; index < pins.Count; index++)
            {
                request.Lines[index] = pins[index].Number;
                request.Config.Add(AttributeKind.Settings, (ulong)(settings[index] &= ~dropped), 1UL << index);
            }

            error = Libc.TryControl(_device, GetLines, ref request);
            if (error == 0)
            {
                return new SafeFileHandle(request.Descriptor, ownsHandle: true);
            }

            if (error == Libc.Busy)
            {
                ThrowIfHeld(pins);
            }
        }

        throw Pin.CannotOpen(pins, Libc.Failure(error));
    }

    public LineInfo Describe(int number)
    {
        var line = new LineInfo { Line = number };
        Libc.Control(_device, GetLineInfo, ref line);
        return line;
    }

    public void Dispose() => _device.Dispose();

    private void ThrowIfHeld(IEnumerable<Pin> pins)
    {
        foreach (var pin in pins)
        {
            var line = Describe(pin.Number);
            if (line.Settings.HasFlag(LineSettings.Used))
            {
                var holder = line.Consumer.ToString() is { Length: > 0 } name ? $"'{name}'" : "the kernel";
                throw new IOException($"GPIO {pin} is held by {holder}. Stop that, or move the wire to a free pin.", Libc.Busy);
            }
        }
    }
}
