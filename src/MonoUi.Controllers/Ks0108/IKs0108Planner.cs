namespace MonoUi.Controllers.Ks0108;

/// <summary>Turns packed frames into write strobes. A plan counts as sent, and is valid until the next.</summary>
internal interface IKs0108Planner
{
    /// <summary>Chooses the start line of chips that show nothing yet, when any line costs the same.</summary>
    void AlignWith(ReadOnlySpan<byte> frame);

    /// <summary>Plans the change from the last frame.</summary>
    WriteStream PlanChanges(ReadOnlySpan<byte> frame, ReadOnlySpan<byte> shown);

    /// <summary>Plans to send every register and the whole frame.</summary>
    WriteStream PlanWhole(ReadOnlySpan<byte> frame);

    /// <summary>Plans to send every register and one page of the RAM again.</summary>
    WriteStream PlanRefresh(ReadOnlySpan<byte> frame, int page);
}
