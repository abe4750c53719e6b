namespace MonoUi.Screens.Data.Choosing;

/// <summary>What a column gives to the time of its row.</summary>
internal enum TimePart
{
    /// <summary>A date, a time of day or both, as text; or a date such as 20240131.</summary>
    Stamp,

    /// <summary>A time of day as text, beside a date in other columns.</summary>
    Clock,

    Year,
    Month,
    Day,
    DayOfYear,
    Hour,

    /// <summary>A number such as 1430.</summary>
    HourAndMinute,

    Minute,
    Second,
}
