namespace MonoUi.Diagnostics;

/// <summary>A text that was painted, but did not show as it was written.</summary>
/// <param name="Kind">What went wrong.</param>
/// <param name="Text">The whole line, or for a missing glyph its character.</param>
/// <param name="Source">The widget or menu item that painted it.</param>
internal readonly record struct TextFault(TextFaultKind Kind, string Text, object? Source);
