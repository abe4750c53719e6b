using MonoUi.Controllers.Drivers;
using static MonoUi.Controllers.St7920.GraphicRam;

namespace MonoUi.Controllers.St7920;

/// <summary>Finds the scroll address that leaves the least to send. That both scrolls and finds the screen before last.</summary>
/// <remarks>
/// Rows that come into view are written while they are hidden. Those that stay in view are wrong from the move until they are
/// written, so a move counts only if they fit in the <see cref="GlitchLimit"/>.
/// </remarks>
internal sealed class ScrollSearch(GraphicRam ram, GlitchLimit limit, TimeSpan busyTime)
{
    // The command that sets the scroll address.
    private const int MoveCost = 1;

    public static bool IsInView(int row, int scroll) => (row - scroll + Rows) % Rows < ScannedRows;

    public int FindCheapest(int present)
    {
        var (cheapest, least) = (present, CostAt(present, present, int.MaxValue).Total);
        for (var step = 1; step < Rows; step++)
        {
            var scroll = (present + step) % Rows;
            var (total, inView) = CostAt(scroll, present, least - MoveCost);

            // A run is at least four bytes, in two transfers.
            if (total + MoveCost < least && limit.TimeOf(inView, inView / 2, busyTime) <= limit.Nanoseconds)
            {
                (cheapest, least) = (scroll, total + MoveCost);
            }
        }

        return cheapest;
    }

    // It stops counting once the total has reached the bound.
    private (int Total, int InView) CostAt(int scroll, int present, int bound)
    {
        var (total, inView) = (0, 0);
        for (var scanned = 0; scanned < ScannedRows && total < bound; scanned++)
        {
            var row = (scroll + scanned) % Rows;
            var cost = CostOf(ram.Changes(row, scanned));
            (total, inView) = (total + cost, inView + (IsInView(row, present) ? cost : 0));
        }

        return (total, inView);
    }
}
