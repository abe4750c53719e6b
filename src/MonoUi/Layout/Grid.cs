using MonoUi.Graphics;
using MonoUi.Widgets;

namespace MonoUi.Layout;

/// <summary>
/// Widgets in rows of equal columns, filled in reading order. A child with a <see cref="Widget.Width"/> sets its column's width.
/// A hidden child leaves its place empty.
/// </summary>
public sealed class Grid : Container
{
    private readonly Track[] _columns;
    private Track[] _rows = [];

    /// <summary>Creates a grid that many columns wide.</summary>
    public Grid(int columns, params ReadOnlySpan<Widget> children)
        : base(children)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(columns);
        _columns = new Track[columns];
    }

    /// <summary>Takes the children as an array, so that C# 12 can list them too.</summary>
    public Grid(int columns, params Widget[] children)
        : this(columns, new ReadOnlySpan<Widget>(children))
    {
    }

    /// <summary>The dots between rows and between columns. A character panel always leaves a cell between columns.</summary>
    public int Spacing { get; init; }

    /// <inheritdoc/>
    protected override Axes Growth => base.Growth | Axes.Horizontal;

    private int ColumnGap => Math.Max(FromDots(Spacing, Axes.Horizontal), Panel.IsCharacter ? 1 : 0);

    private int RowGap => FromDots(Spacing, Axes.Vertical);

    /// <inheritdoc/>
    protected override Size Measure(Size available)
    {
        ShareColumns(available);
        MeasureRows(available);
        var height = -RowGap;
        foreach (var row in _rows)
        {
            height += row.Length + RowGap;
        }

        return new Size(available.Width, height);
    }

    /// <inheritdoc/>
    protected override void Arrange()
    {
        ShareColumns(Bounds.Size);
        MeasureRows(Bounds.Size);
        var fitting = Track.FitAround(_rows, KeptChild / _columns.Length, Bounds.Height, RowGap, RowHeight);
        var shown = _rows.AsSpan(fitting);
        _rows.AsSpan(..fitting.Start).Clear();
        _rows.AsSpan(fitting.End..).Clear();

        var room = Math.Max(0, Bounds.Height - (RowGap * (shown.Length - 1)));
        Track.Share(shown, room);
        Track.Spread(shown, room);
        var (x, y) = (Bounds.X, Bounds.Y - (fitting.Start.Value * RowGap));
        for (var index = 0; index < Children.Length; index++)
        {
            var (row, column) = Math.DivRem(index, _columns.Length);
            var slot = new Rect(x, y, _columns[column].Length, _rows[row].Length);
            Children[index].ArrangeIn(slot, Children[index].FillsRow ? null : Alignment.Center);
            (x, y) = column + 1 < _columns.Length ? (slot.Right + ColumnGap, y) : (Bounds.X, slot.Bottom + RowGap);
        }
    }

    private void ShareColumns(Size available)
    {
        Array.Fill(_columns, new Track { Weight = 1 });
        for (var index = 0; index < Children.Length; index++)
        {
            if (Children[index] is { IsVisible: true } child && child.Width != Length.Auto)
            {
                ref var column = ref _columns[index % _columns.Length];
                column.Weight = child.WeightOn(Axes.Horizontal);
                column.Length = Math.Max(column.Length, child.MeasureOuter(available).Width);
            }
        }

        Track.Share(_columns, Math.Max(0, available.Width - (ColumnGap * (_columns.Length - 1))));
    }

    private void MeasureRows(Size available)
    {
        Array.Resize(ref _rows, (Children.Length + _columns.Length - 1) / _columns.Length);
        Array.Clear(_rows);
        for (var index = 0; index < Children.Length; index++)
        {
            if (Children[index] is { IsVisible: true } child)
            {
                ref var row = ref _rows[index / _columns.Length];
                var wanted = child.MeasureOuter(available with { Width = _columns[index % _columns.Length].Length }).Height;
                row.Length = Math.Max(row.Length, wanted);
                row.Weight = Math.Max(row.Weight, child.WeightOn(Axes.Vertical));
                row.Floor = Math.Max(row.Floor, Math.Min(wanted, child.LeastHeight));
            }
        }
    }
}
