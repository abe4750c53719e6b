using System.Device.Gpio;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Text;

namespace MonoUi.Hardware.Kernel;

/// <summary>Version 2 of the interface of <c>/dev/gpiochipN</c>, as in <c>linux/gpio.h</c> since Linux 5.10.</summary>
/// <remarks>The kernel lays these out alike on 32 and 64 bits. Each offset is stated, so that no processor moves one.</remarks>
internal static class GpioAbi
{
    // Bits 16 to 29 of a request are the size of its structure.
    public const uint GetChipInfo = 0x8044_B401;
    public const uint GetLineInfo = 0xC100_B405;
    public const uint GetLines = 0xC250_B407;
    public const uint SetConfig = 0xC110_B40D;
    public const uint GetValues = 0xC010_B40E;
    public const uint SetValues = 0xC010_B40F;

    [Flags]
    public enum LineSettings : ulong
    {
        /// <summary>Leaves the line's direction and level as they are.</summary>
        AsIs = 0,
        Used = 1 << 0,
        Input = 1 << 2,
        Output = 1 << 3,
        Edges = (1 << 4) | (1 << 5),
        PullUp = 1 << 8,
        PullDown = 1 << 9,
    }

    public enum AttributeKind : uint
    {
        Settings = 1,
        OutputLevels = 2,
    }

    public static LineSettings SettingsOf(PinMode mode) => mode switch
    {
        PinMode.Output => LineSettings.Output,
        PinMode.InputPullUp => LineSettings.Input | LineSettings.PullUp,
        PinMode.InputPullDown => LineSettings.Input | LineSettings.PullDown,
        _ => LineSettings.Input,
    };

    [StructLayout(LayoutKind.Explicit, Size = 68)]
    public struct ChipInfo
    {
        [FieldOffset(0)] public Name Name;
        [FieldOffset(32)] public Name Label;
        [FieldOffset(64)] public int Lines;
    }

    [StructLayout(LayoutKind.Explicit, Size = 256)]
    public struct LineInfo
    {
        [FieldOffset(32)] public Name Consumer;
        [FieldOffset(64)] public int Line;
        [FieldOffset(72)] public LineSettings Settings;
    }

    [StructLayout(LayoutKind.Explicit, Size = 16)]
    public struct LineValues
    {
        [FieldOffset(0)] public ulong Levels;
        [FieldOffset(8)] public ulong Mask;
    }

    [StructLayout(LayoutKind.Explicit, Size = 24)]
    public struct ConfigAttribute
    {
        [FieldOffset(0)] public AttributeKind Kind;
        [FieldOffset(8)] public ulong Value;
        [FieldOffset(16)] public ulong Mask;
    }

    [StructLayout(LayoutKind.Explicit, Size = 272)]
    public struct Config
    {
        [FieldOffset(8)] public int Count;
        [FieldOffset(32)] public ConfigAttributes Attributes;

        /// <summary>Gives the lines in the mask a value, in one attribute with all other lines that have it.</summary>
        public void Add(AttributeKind kind, ulong value, ulong mask)
        {
            var index = 0;
            while (index < Count && (Attributes[index].Kind != kind || Attributes[index].Value != value))
            {
                index++;
            }

            Attributes[index] = new ConfigAttribute { Kind = kind, Value = value, Mask = Attributes[index].Mask | mask };
            Count = Math.Max(Count, index + 1);
        }
    }

    [StructLayout(LayoutKind.Explicit, Size = 592)]
    public struct Request
    {
        [FieldOffset(0)] public LineNumbers Lines;
        [FieldOffset(256)] public Name Consumer;
        [FieldOffset(288)] public Config Config;
        [FieldOffset(560)] public int Count;
        [FieldOffset(564)] public int EventCapacity;
        [FieldOffset(588)] public int Descriptor;
    }

    [StructLayout(LayoutKind.Explicit, Size = 48)]
    public struct Edge
    {
        /// <summary>In nanoseconds of the monotonic clock.</summary>
        [FieldOffset(0)] public long Time;
        [FieldOffset(8)] public int Kind;
        [FieldOffset(12)] public int Line;

        public readonly bool IsRising => Kind == 1;
    }

    [InlineArray(32)]
    public struct Name
    {
        private byte _first;

        public override readonly string ToString() => Encoding.UTF8.GetString(this).Split('\0')[0];
    }

    [InlineArray(64)]
    public struct LineNumbers
    {
        private int _first;
    }

    [InlineArray(10)]
    public struct ConfigAttributes
    {
        private ConfigAttribute _first;
    }
}
