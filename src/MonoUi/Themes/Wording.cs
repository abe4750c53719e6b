namespace MonoUi.Themes;

/// <summary>The words that widgets supply themselves, to be replaced for another language.</summary>
public sealed record Wording
{
    /// <summary>A toggle that is set, on a character panel.</summary>
    public string On { get; init; } = "On";

    /// <summary>A toggle that is not set, on a character panel.</summary>
    public string Off { get; init; } = "Off";

    /// <summary>The last row of a submenu.</summary>
    public string Back { get; init; } = "Back";

    /// <summary>Stands in a chart that has no samples.</summary>
    public string NoData { get; init; } = "No data";

    /// <summary>Accepts a question.</summary>
    public string Yes { get; init; } = "Yes";

    /// <summary>Declines a question.</summary>
    public string No { get; init; } = "No";

    /// <summary>The toast after a failed attempt to open a locked submenu.</summary>
    public string WrongPin { get; init; } = "Wrong PIN";

    /// <summary>Closes an alert, and accepts entered text.</summary>
    public string Ok { get; init; } = "OK";

    /// <summary>Gives up text entry, or work that is under way.</summary>
    public string Cancel { get; init; } = "Cancel";

    /// <summary>Asks whether to give up work that is under way.</summary>
    public string CancelQuestion { get; init; } = "Stop now?";

    /// <summary>Enters a space, on the wheel of characters.</summary>
    public string Space { get; init; } = "Space";

    /// <summary>Deletes the last character, on the wheel of characters.</summary>
    public string Delete { get; init; } = "Delete";

    /// <summary>Stands in a live list that has no rows.</summary>
    public string Empty { get; init; } = "No items";

    /// <summary>Ends a live list that is still loading.</summary>
    public string Loading { get; init; } = "Loading…";

    /// <summary>The toast after a yes to an action that was disabled or hidden while its question was open.</summary>
    public string Unavailable { get; init; } = "Not available";

    /// <summary>Every word, in the order of the table of languages.</summary>
    internal string[] Words =>
        [On, Off, Back, NoData, Yes, No, WrongPin, Ok, Cancel, CancelQuestion, Space, Delete, Empty, Loading, Unavailable];

    internal static Wording InOrder(string[] words) => new()
    {
        On = words[0],
        Off = words[1],
        Back = words[2],
        NoData = words[3],
        Yes = words[4],
        No = words[5],
        WrongPin = words[6],
        Ok = words[7],
        Cancel = words[8],
        CancelQuestion = words[9],
        Space = words[10],
        Delete = words[11],
        Empty = words[12],
        Loading = words[13],
        Unavailable = words[14],
    };
}
