using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using MonoUi.Hardware.Kernel;
using static MonoUi.Hardware.Kernel.GpioAbi;

namespace MonoUi.Hardware.Tests.Kernel;

/// <summary>The expected numbers are those of <c>linux/gpio.h</c>. <c>.ci/check-kernel</c> tries them on a kernel.</summary>
public sealed class GpioAbiTests
{
    [Fact]
    public void Each_request_names_the_size_of_its_structure()
    {
        Assert.Equal(SizeIn(GetChipInfo), Unsafe.SizeOf<ChipInfo>());
        Assert.Equal(SizeIn(GetLineInfo), Unsafe.SizeOf<LineInfo>());
        Assert.Equal(SizeIn(GetLines), Unsafe.SizeOf<Request>());
        Assert.Equal(SizeIn(SetConfig), Unsafe.SizeOf<Config>());
        Assert.Equal(SizeIn(SetValues), Unsafe.SizeOf<LineValues>());
        Assert.Equal((48, 8), (Unsafe.SizeOf<Edge>(), Unsafe.SizeOf<Libc.PollEntry>()));

        static int SizeIn(uint request) => (int)(request >> 16) & 0x3FFF;
    }

    [Fact]
    public void Lines_with_the_same_settings_share_one_attribute()
    {
        var request = default(Request);
        request.Config.Add(AttributeKind.OutputLevels, 0b001, mask: 0b101);
        request.Config.Add(AttributeKind.Settings, (ulong)LineSettings.Output, mask: 0b001);
        request.Config.Add(AttributeKind.Settings, (ulong)(LineSettings.Input | LineSettings.PullUp), mask: 0b010);
        request.Config.Add(AttributeKind.Settings, (ulong)LineSettings.Output, mask: 0b100);

        var words = MemoryMarshal.Cast<Request, ulong>(new Span<Request>(ref request))[(288 / 8)..];

        Assert.Equal([0, 3, 0, 0, 2, 0b001, 0b101, 1, 0x008, 0b101, 1, 0x104, 0b010, 0], words[..14].ToArray());
    }
}
