namespace MonoUi.Cli.Benchmarking;

/// <summary>What a frame of one workload costs on one bus, as the mean of its frames.</summary>
internal sealed record Result
{
    public required string Bus { get; init; }

    public required string Workload { get; init; }

    public required int Frames { get; init; }

    public required double Writes { get; init; }

    public required double Bytes { get; init; }

    public required double Transfers { get; init; }

    public required double Reads { get; init; }

    public required double BusMs { get; init; }

    /// <summary>The bus time of the dearest frame.</summary>
    public required double WorstBusMs { get; init; }

    public required double CpuUs { get; init; }

    /// <summary>The CPU time of the dearest frame.</summary>
    public required double WorstCpuUs { get; init; }

    /// <summary>The bus time of a frame in which everything changes.</summary>
    public required double FullRedrawBusMs { get; init; }

    /// <summary>What a Linux GPIO call is assumed to take.</summary>
    public required double GpioCallUs { get; init; }

    /// <summary>As <see cref="BusMs"/>, which is for ideal pins, but through Linux.</summary>
    public required double GpioBusMs { get; init; }

    public required double GpioWorstBusMs { get; init; }

    /// <summary>A whole frame on a real module, CPU time included; null without one.</summary>
    public double? RealFrameMs { get; init; }

    public double? RealWorstFrameMs { get; init; }

    public double GpioFramesPerSecond => 1000 / (GpioBusMs + (CpuUs / 1000));

    /// <summary>A frame is painted, planned and sent before the next begins.</summary>
    public double FramesPerSecond => 1000 / (BusMs + (CpuUs / 1000));

    /// <summary>Null when nothing was sent.</summary>
    public double? Gain => BusMs > 0 ? FullRedrawBusMs / BusMs : null;
}
