namespace MonoUi.Widgets;

/// <summary>A widget or menu item that the application can withdraw by hiding or disabling it.</summary>
internal interface IOffer
{
    /// <summary>Whether it and all that contains it are visible and enabled at this instant.</summary>
    bool IsOnOffer { get; }
}
