using MonoUi.Controllers.Modules;
using MonoUi.Controllers.PinMaps;

namespace MonoUi.Hardware.Wirings;

/// <summary>A module with a parallel bus, on GPIO pins. The module decides between the 6800 and the 8080 style.</summary>
public sealed record ParallelWiring : ModuleWiring
{
    /// <summary>The pin of RS, D/I or C/D.</summary>
    public required int RegisterSelect { get; init; }

    /// <summary>The pin of E, or of /WR on a T6963C.</summary>
    public required int Strobe { get; init; }

    /// <summary>The pin of E2, on glass that has an E line for each of two chips, as 40x4 characters do.</summary>
    public int? SecondStrobe { get; init; }

    /// <summary>The pins of DB0 to DB7, or of DB4 to DB7 for an HD44780 in 4-bit mode.</summary>
    public required IReadOnlyList<int> Data { get; init; }

    /// <summary>The pin of R/W, or of /RD on a T6963C. Without one, tie R/W to ground and /RD to the supply.</summary>
    public int? Read { get; init; }

    /// <summary>Whether to read the busy flag instead of waiting. A read puts 5 V on the pins: use level shifters.</summary>
    public bool Poll { get; init; }

    /// <summary>The pins of CS1, CS2 and so on, or the pin of a T6963C's /CE, which may be tied to ground instead.</summary>
    public IReadOnlyList<int> Select { get; init; } = [];

    /// <summary>The levels of <see cref="Select"/> for each chip, if not those of <see cref="ChipSelectTable.For"/>.</summary>
    public ChipSelectTable? SelectTable { get; init; }

    /// <summary>The pin of the reset line, if it is not tied high or to a reset circuit.</summary>
    public int? Reset { get; init; }

    private protected override bool Suits(BusInterface bus) => bus.IsParallel && (Data.Count != 4 || bus.IsFourBit);

    internal ChipSelectTable SelectTableFor(LcdModule module) => SelectTable ?? ChipSelectTable.For(module);

    private protected override string? FindProblem(LcdModule module) => module.Controller.Interface switch
    {
        _ when !module.Controller.Interfaces.Any(bus => bus.IsParallel) => $"it has no parallel bus. {Advice(module)}",
        _ when Data.Count != 8 && !module.Controller.Interfaces.Any(bus => bus.IsFourBit) =>
            $"give 8 data pins, DB0 to DB7, not {Data.Count}.",
        _ when Data.Count is not (4 or 8) => $"give 8 data pins (DB0 to DB7) or 4 (DB4 to DB7), not {Data.Count}.",
        { HasSelectLines: false, Reset: ResetLine.None } when Select.Count > 0 || Reset is not null =>
            "it has no select or reset line. Leave those pins out.",
        { HasSelectLines: false } when Select.Count > 0 => "it has no select line. Leave that pin out.",
        _ when FindResetProblem(module, Reset) is { } problem => problem,
        _ when Poll && Read is null => "polling needs the read line (R/W or /RD). Give its pin, or switch polling off.",
        _ when HasTwoStrobes(module) => SecondStrobe is null ? $"{module.Size} glass has two E lines. Give the pin of E2." : null,
        _ when SecondStrobe is not null => $"{module.Size} glass has one E line. Leave out the pin of E2, or set the size.",
        _ => FindSelectProblem(module),
    };

    private static bool HasTwoStrobes(LcdModule module) =>
        !module.Controller.Interface.HasSelectLines && ChipSelectTable.For(module).Chips > 1;

    private string? FindSelectProblem(LcdModule module)
    {
        var (table, chips) = (SelectTableFor(module), ChipSelectTable.For(module).Chips);
        if (table.Chips != chips)
        {
            return $"{module.Size} glass has {chips} chip(s), but the select table has {table.Chips}. Correct one of them.";
        }

        var mend = chips > 1 ? " For encoded lines, give a select table." : "";
        return Select.Count == table.Lines || (Select.Count == 0 && chips == 1)
            ? null
            : $"{module.Size} glass needs {table.Lines} select pin(s), not {Select.Count}.{mend}";
    }
}
