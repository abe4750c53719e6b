using MonoUi.Controllers.Modules;
using MonoUi.Controllers.St7565;
using MonoUi.Emulation.Paged;
using static MonoUi.Emulation.Paged.Instruction;

namespace MonoUi.Emulation.St7565;

/// <summary>An ST7565 or ST7567 on a board with no external supply, so that all three of its own must be on.</summary>
internal sealed class St7565Emulator(LcdModule module, St7565Controller glass) : PagedEmulator(module, glass, columns: 132)
{
    private const int AllSupplies = 7;
    private const int IconPage = 8;
    private const double HighestVolts = 13;

    // How far from the module's own voltage the glass is taken to be blank or solid.
    private const double VoltsOfContrast = 1.5;

    private readonly St7565Controller _glass = glass;
    private int _supplies;
    private int _bias;
    private double _ratio;

    protected override bool HasSupply => _supplies == AllSupplies;

    protected override IEnumerable<Instruction> OwnTable =>
    [
        .. ReadModifyWrite,
        Range(0x20, 0x27, "regulator ratio", step => _ratio = 3 + (step / 2.0)),
        Range(0x28, 0x2F, "supplies", supplies => _supplies = supplies),
        Setting(0x81, "volume", volume => Contrast = volume % 64),
        Plain(0xA2, "bias 1/9", () => _bias = 9),
        Plain(0xA3, "bias 1/7", () => _bias = 7),
        Range(0xB0, 0xB8, "page", page => Page = page),
        Plain(0xE2, "reset", ResetInPart),
        Setting(0xF8, "booster"),
        Setting(0xFA, "temperature and wrap (UC1701)"),
        .. _glass.IsSt7567 ? [] : Indicator,
    ];

    private static Instruction[] Indicator => [Plain(0xAC, "indicator off", () => { }), Setting(0xAD, "indicator on")];

    private double Volts => VoltsAt(_ratio, Contrast);

    protected internal override void Scramble(Random junk)
    {
        base.Scramble(junk);
        (_supplies, _bias, _ratio) = (junk.Next(8), Toss(junk) ? 7 : 9, 3 + (junk.Next(8) / 2.0));
    }

    internal override IEnumerable<string> Diagnose()
    {
        var usual = VoltsAt(_glass.Ratio, _glass.Contrast);
        string?[] own =
        [
            !IsOn && DrivesEveryDot ? "AE and A5 have put the controller to sleep. A4 and AF wake it." : null,
            IsOn && !HasSupply ? "The booster, regulator and follower are not all on. Send 2F." : null,
            IsDisplayOn && Math.Abs(Volts - usual) > VoltsOfContrast
                ? FormattableString.Invariant($"Ratio and volume give {Volts:0.0} V where this glass takes {usual:0.0} V, ")
                    + $"so a real one may look {(Volts < usual ? "blank" : "solid")}."
                : null,
            IsDisplayOn && _bias != _glass.Bias ? $"The bias is 1/{_bias}, and this glass takes 1/{_glass.Bias}." : null,
        ];
        return [.. own.OfType<string>(), .. base.Diagnose()];
    }

    protected override void ResetRegisters()
    {
        base.ResetRegisters();
        ResetInPart();
        (_supplies, _bias) = (0, 9);
    }

    // Past column 131 the chips differ. This one stays there, as the ST7565 does.
    protected override void WriteData(byte value)
    {
        if (HasSupply && Volts > HighestVolts)
        {
            Violations.Report("Drive voltage", "over 13 V", "a lower ratio or volume");
        }

        if (Column >= Columns)
        {
            Violations.Report("Data past the last column", Column, "a column up to 131");
        }

        Column = Math.Min(Column, Columns - 1);
        if (Page != IconPage)
        {
            Store(value);
        }

        Column++;
    }

    // Pins fix the duty to suit the glass, and C8 reverses the scan within those rows.
    protected override int? LineAt(int y)
    {
        var step = ReversesRows == _glass.Flip ? y : Module.Size.Height - 1 - y;
        return (step + StartLine - _glass.RowOffset) & (Lines - 1);
    }

    private static double VoltsAt(double ratio, int volume) => 2.1 * ratio * (99 + volume) / 162;

    // E2 leaves on and off, inversion, the column direction, the bias and the supplies as they were.
    private void ResetInPart() => (Page, Column, StartLine, ReversesRows, _ratio, Contrast) = (0, 0, 0, false, 5, 32);
}
