namespace MonoUi.Emulation.Pins;

/// <summary>A device on an I2C bus that is written to.</summary>
internal interface II2cTarget
{
    /// <summary>Whether such a device can be strapped to this 7-bit address.</summary>
    bool CanHaveAddress(int address);

    /// <summary>A write transfer to the device begins.</summary>
    void StartWrite();

    void Write(byte value);
}
