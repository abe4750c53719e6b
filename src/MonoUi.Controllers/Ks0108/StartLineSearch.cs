using System.Numerics;
using System.Runtime.CompilerServices;
using MonoUi.Graphics;
using static MonoUi.Controllers.Ks0108.ChipRam;

namespace MonoUi.Controllers.Ks0108;

/// <summary>Puts a chip's part of each frame into its shadow, at whichever start line leaves the least to send.</summary>
/// <remarks>
/// The cheapest line for one frame can be dear for those after it: text that straddles two pages costs twice each time it
/// changes. So the search adds up what each other position within a page would have saved, and moves once that has paid for
/// the move twice over.
/// </remarks>
internal sealed class StartLineSearch(ChipShadow chip, Size glass)
{
    private const int Payback = 2;

    // The command that sets the start line.
    private const int MoveCost = 1;

    // A line of text that straddles two pages.
    private const int MostScrollCost = MoveCost + (2 * (Columns + 2));

    // Chips at the same line have more bytes in common, which is worth up to half of the writes.
    private const int SharedFraction = 2;

    private static readonly byte[] Blank = new byte[Bytes];

    private readonly ulong _visibleLines = ulong.MaxValue >> (Lines - glass.Height);
    private readonly int _plainRedrawCost = (glass.Height + PageLines - 1) / PageLines * (chip.Width + 2);
    private readonly byte[] _picture = new byte[Bytes];

    // The last picture, and once the new one is placed, the RAM as it was.
    private readonly byte[] _previous = new byte[Bytes];

    // The RAM before the last move of the start line.
    private readonly byte[] _unmoved = new byte[Bytes];

    // The picture moved down by 0 to 7 lines. Any start line is one of these with its pages renumbered.
    private readonly byte[] _rolled = new byte[PageLines * Bytes];

    // What having the start line 0 to 7 further on would have saved.
    private readonly int[] _regret = new int[PageLines];

    /// <summary>Makes all of the RAM pending, at the present start line.</summary>
    public void PlaceWhole(ReadOnlySpan<byte> frame)
    {
        Load(frame);
        Roll(_picture, chip.StartLine % PageLines, Rolled(chip.StartLine));
        Store(chip.StartLine);
        Array.Fill(chip.Pending, chip.VisibleColumns);
    }

    /// <summary>Chooses the start line for a frame and makes what differs there pending.</summary>
    /// <param name="frame">The pages of the whole glass.</param>
    /// <param name="neighborLine">The line that the chip to the left has chosen, if there is one.</param>
    public void PlaceChanges(ReadOnlySpan<byte> frame, int? neighborLine)
    {
        _picture.CopyTo(_previous.AsSpan());
        Load(frame);
        if (_picture.AsSpan().SequenceEqual(_previous))
        {
            return;
        }

        for (var lines = 0; lines < PageLines; lines++)
        {
            Roll(_picture, lines, Rolled(lines));
        }

        var (cheapest, cost) = FindCheapest();
        var limit = Math.Min(cost + (cost / SharedFraction), _plainRedrawCost);
        var line = neighborLine is { } other && other != cheapest && CostAt(other, limit) < limit
            ? other
            : Realign(cheapest, cost);

        if (line != chip.StartLine)
        {
            chip.Ram.CopyTo(_unmoved.AsSpan());
        }

        // A scroll carries the past along. A move that rewrites much of the picture starts afresh.
        if (line == cheapest && (line == chip.StartLine || cost <= MostScrollCost))
        {
            chip.Ram.CopyTo(_previous.AsSpan());
            Store(line);
            AddRegret(Xor(_previous, chip.Ram));
        }
        else
        {
            Store(line);
            Array.Clear(_regret);
        }
    }

    /// <summary>Takes back the move that <see cref="PlaceChanges"/> made, and makes the changes pending in place.</summary>
    public void TakeMoveBack()
    {
        _unmoved.CopyTo(chip.Ram.AsSpan());
        Roll(_picture, chip.SentStartLine % PageLines, Rolled(chip.SentStartLine));
        Store(chip.SentStartLine);
        Array.Clear(_regret);
    }

    private void Load(ReadOnlySpan<byte> frame)
    {
        for (var page = 0; page * glass.Width < frame.Length; page++)
        {
            frame.Slice((page * glass.Width) + (chip.Index * Columns), chip.Width).CopyTo(Page(_picture, page));
        }
    }

    private Span<byte> Rolled(int line) => _rolled.AsSpan((line & (PageLines - 1)) * Bytes, Bytes);

    // What a page of RAM must hold at a start line.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Span<byte> PageAt(int line, int page) =>
        Rolled(line).Slice(((page - (line / PageLines)) & (Pages - 1)) * Columns, Columns);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ulong DifferencesAt(int line, int page) =>
        Differences(PageAt(line, page), Page(chip.Ram, page), VisibleAt(line, page));

    // The lines of a page that are on the glass. What the others hold does not matter.
    private byte VisibleAt(int line, int page) => (byte)(BitOperations.RotateLeft(_visibleLines, line) >> (page * PageLines));

    // Stops counting at the limit.
    private int CostAt(int line, int limit)
    {
        var cost = 0;
        for (var page = 0; page < Pages && cost < limit; page++)
        {
            cost += CostOf(DifferencesAt(line, page));
        }

        return cost;
    }

    private (int Line, int Cost) FindCheapest()
    {
        var (current, ram, isAllVisible) = (chip.StartLine, chip.Ram, glass.Height == Lines);
        var (best, least) = (current, CostAt(current, int.MaxValue));
        for (var step = 1; step < Lines; step++)
        {
            var line = (current + step) & (Lines - 1);
            var limit = Math.Min(least - MoveCost, _plainRedrawCost + 1);

            // Counting bytes is much quicker than pricing runs, and rules out nearly every line.
            if ((!isAllVisible || CountDifferences(Rolled(line), line / PageLines, ram) < limit)
                && CostAt(line, limit) is var cost && cost < limit)
            {
                (best, least) = (line, cost + MoveCost);
            }
        }

        return (best, least);
    }

    // Gives a line near the cheapest if that would have paid for the move by now.
    private int Realign(int cheapest, int least)
    {
        var best = cheapest;
        for (var step = 1 - PageLines; step < PageLines; step++)
        {
            var (line, credit) = ((cheapest + step) & (Lines - 1), _regret[step & (PageLines - 1)] / Payback);
            var limit = Math.Min(least + credit - MoveCost, _plainRedrawCost + 1);
            if (credit > MoveCost && CostAt(line, limit) is var cost && cost < limit)
            {
                (best, least) = (line, cost + MoveCost - credit);
            }
        }

        return best;
    }

    // The changes are those of the RAM, not of the picture, so the rows that a scroll brings in count too.
    private void AddRegret(ReadOnlySpan<byte> changes)
    {
        var spent = 0;
        for (var step = 0; step < PageLines; step++)
        {
            Roll(changes, step, _rolled);
            var cost = 0;
            for (var page = 0; page < Pages; page++)
            {
                cost += CostOf(Differences(Page(_rolled, page), Blank, byte.MaxValue));
            }

            spent = step == 0 ? cost : spent;
            _regret[step] = Math.Clamp(_regret[step] + spent - cost, 0, Payback * _plainRedrawCost);
        }
    }

    private void Store(int line)
    {
        chip.StartLine = line;
        for (var page = 0; page < Pages; page++)
        {
            chip.Pending[page] = DifferencesAt(line, page);
            CopyLines(PageAt(line, page), Page(chip.Ram, page), VisibleAt(line, page));
        }
    }
}
