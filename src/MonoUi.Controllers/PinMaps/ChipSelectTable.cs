using MonoUi.Common;
using MonoUi.Controllers.Modules;
using MonoUi.Diagnostics;

namespace MonoUi.Controllers.PinMaps;

/// <summary>The levels of a board's select lines for each of its chips: polarity, order and encoding in one table.</summary>
/// <remarks>In a mask of levels, bit 0 is CS1 and a set bit is high. In a mask of chips, bit 0 is the leftmost.</remarks>
public sealed class ChipSelectTable
{
    private const int MostLines = 8;

    private readonly int[] _levels;

    private ChipSelectTable(int lines, int[] levels, int? idle)
    {
        Lines = lines;
        _levels = levels;
        Idle = idle;
        var active = levels.Select(level => level ^ idle.GetValueOrDefault());
        CanSelectMany = idle is not null && levels.Length == lines && active.All(int.IsPow2);
    }

    /// <summary>How many select lines there are.</summary>
    public int Lines { get; }

    /// <summary>How many chips there are.</summary>
    public int Chips => _levels.Length;

    /// <summary>The levels that select no chip, if there are any.</summary>
    public int? Idle { get; }

    /// <summary>Whether each chip has a line of its own, so that several can listen at once.</summary>
    public bool CanSelectMany { get; }

    /// <summary>A line for each chip, CS1 for the leftmost.</summary>
    public static ChipSelectTable LinePerChip(int chips, bool activeLow = false)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(chips, 1);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(chips, MostLines);
        var idle = activeLow ? (1 << chips) - 1 : 0;
        return new(chips, [.. Enumerable.Range(0, chips).Select(chip => idle ^ (1 << chip))], idle);
    }

    /// <summary>The table that the module's controller states: for most, one line that is active low.</summary>
    public static ChipSelectTable For(LcdModule module) => module.Controller.SelectsOf(module);

    /// <summary>Reads a table as a datasheet prints it, such as <c>["00", "01", "10"]</c> with idle <c>11</c>.</summary>
    /// <param name="chips">For each chip from the left, a 0 or 1 (or L or H) for each line, CS1 first.</param>
    /// <param name="idle">The levels that select no chip, if there are any.</param>
    /// <exception cref="InvalidInputException">A row is malformed, or two rows are the same.</exception>
    public static ChipSelectTable Parse(IReadOnlyList<string> chips, string? idle = null)
    {
        if (chips.Count is 0 or > MostLines)
        {
            throw new InvalidInputException($"A select table has a row for each of 1 to {MostLines} chips, not {chips.Count}.");
        }

        var lines = chips[0].Length;
        int[] levels = [.. chips.Select(row => ParseRow(row, lines))];
        int? idleLevels = idle is null ? null : ParseRow(idle, lines);
        return levels.Distinct().Count() == levels.Length && !levels.Any(level => level == idleLevels)
            ? new(lines, levels, idleLevels)
            : throw new InvalidInputException("Two rows of the select table are the same. Give each chip levels of its own.");
    }

    /// <summary>The same lines with the chips in the opposite order.</summary>
    public ChipSelectTable Reversed() => new(Lines, [.. Enumerable.Reverse(_levels)], Idle);

    /// <summary>The levels that select these chips.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The lines cannot select exactly these chips.</exception>
    public int LevelsFor(int chips)
    {
        if (chips >> Chips == 0 && int.IsPow2(chips))
        {
            return _levels[int.Log2(chips)];
        }

        if (chips >> Chips != 0 || Idle is not { } idle || (chips != 0 && !CanSelectMany))
        {
            throw new ArgumentOutOfRangeException(nameof(chips), chips, "The select lines cannot choose exactly these chips.");
        }

        var levels = idle;
        for (var chip = 0; chip < Chips; chip++)
        {
            levels ^= ((chips >> chip) & 1) * (_levels[chip] ^ idle);
        }

        return levels;
    }

    /// <summary>The chips that listen at these levels.</summary>
    public int ChipsAt(int levels)
    {
        var chips = 0;
        for (var chip = 0; chip < Chips; chip++)
        {
            var linesThatCount = CanSelectMany ? _levels[chip] ^ Idle.GetValueOrDefault() : (1 << Lines) - 1;
            chips |= ((levels ^ _levels[chip]) & linesThatCount) == 0 ? 1 << chip : 0;
        }

        return chips;
    }

    private static int ParseRow(string row, int lines)
    {
        if (row.Length != lines || lines is 0 or > MostLines || !row.All("01LHlh".Contains))
        {
            throw new InvalidInputException(
                $"{Spelling.Quote(row)} is no row of the select table. Write a 0 or 1 for each line, CS1 first, as in 01.");
        }

        return row.Select((level, line) => level is '1' or 'H' or 'h' ? 1 << line : 0).Sum();
    }
}
