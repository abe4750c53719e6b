namespace MonoUi.Controllers.Paged;

/// <summary>Where the next byte lands in page mode. The column counts from the left of the glass.</summary>
internal readonly record struct RamPointer(int Page, int Column)
{
    public static RamPointer Unknown => new(-1, -1);

    /// <summary>Where a run leaves it. No run starts past the glass, so none relies on a wrap.</summary>
    public static RamPointer After(Block run) => new(run.Page, run.EndColumn);
}
