using System.Text;
using MonoUi.Controllers.Modules;

namespace MonoUi.Cli.Preview;

internal sealed record PreviewOptions(string Path, IReadOnlyList<LcdModule> Modules)
{
    /// <summary>0 takes a free one.</summary>
    public int Port { get; init; }

    /// <summary>Values to set at the start, as NAME=VALUE.</summary>
    public IReadOnlyList<string> Assignments { get; init; } = [];

    /// <summary>The screen to open over the home screen.</summary>
    public string? Screen { get; init; }

    /// <summary>The file's encoding; null detects it.</summary>
    public Encoding? Encoding { get; init; }

    /// <summary>The clock that the screens follow.</summary>
    public TimeProvider Time { get; init; } = TimeProvider.System;
}
