namespace MonoUi.Screens.Data.Choosing;

/// <summary>What a type of chart wants of a file's columns, which guides the defaults.</summary>
internal enum ColumnUse
{
    /// <summary>Several columns against one that orders the rows.</summary>
    Lines,

    /// <summary>The same, with a group for each row.</summary>
    Bars,

    /// <summary>One column against one that orders the rows.</summary>
    OneSeries,

    /// <summary>One measurement against another.</summary>
    Pairs,

    /// <summary>One column, and no x.</summary>
    Values,
}
