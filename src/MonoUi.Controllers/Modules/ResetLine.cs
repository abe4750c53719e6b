namespace MonoUi.Controllers.Modules;

/// <summary>Whether a controller has a reset pin, and whether the host must drive it.</summary>
public enum ResetLine
{
    /// <summary>The pin may be tied high or left to a reset circuit.</summary>
    Optional,

    /// <summary>The controller does not start without a pulse from the host.</summary>
    Required,

    /// <summary>There is no such pin.</summary>
    None,
}
