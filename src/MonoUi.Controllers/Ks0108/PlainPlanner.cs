using MonoUi.Controllers.Packing;
using static MonoUi.Controllers.Ks0108.Ks0108Commands;

namespace MonoUi.Controllers.Ks0108;

/// <summary>Plans the changed runs in place: start line 0, one chip a strobe, and an address before every run.</summary>
internal sealed class PlainPlanner(PackedLayout layout, int chips) : IKs0108Planner
{
    private readonly WriteStream _stream = new(chips);

    public void AlignWith(ReadOnlySpan<byte> frame)
    {
    }

    public WriteStream PlanChanges(ReadOnlySpan<byte> frame, ReadOnlySpan<byte> shown) => Plan(frame, shown, 0, layout.Rows);

    public WriteStream PlanWhole(ReadOnlySpan<byte> frame) => Plan(frame, shown: default, 0, layout.Rows);

    public WriteStream PlanRefresh(ReadOnlySpan<byte> frame, int page) =>
        Plan(frame, shown: default, page, Math.Min(page + 1, layout.Rows));

    private WriteStream Plan(ReadOnlySpan<byte> frame, ReadOnlySpan<byte> shown, int firstPage, int endPage)
    {
        _stream.Count = 0;
        for (var chip = 0; chip < chips; chip++)
        {
            if (shown.IsEmpty)
            {
                _stream.AddCommand(chip, SetStartLine(0));
            }

            var left = chip * ChipRam.Columns;
            var width = Math.Min(ChipRam.Columns, layout.RowBytes - left);
            for (var page = firstPage; page < endPage; page++)
            {
                var start = (page * layout.RowBytes) + left;
                AddPage(chip, page, frame.Slice(start, width), shown.IsEmpty ? default : shown.Slice(start, width));
            }
        }

        return _stream;
    }

    private void AddPage(int chip, int page, ReadOnlySpan<byte> wanted, ReadOnlySpan<byte> held)
    {
        if (wanted.SequenceEqual(held))
        {
            return;
        }

        _stream.AddCommand(chip, SetPage(page));
        foreach (var (column, length) in new ChangedRuns(wanted, held, maxGap: 1))
        {
            _stream.AddCommand(chip, SetColumn(column));
            _stream.AddData(chip, wanted.Slice(column, length));
        }
    }
}
