using Hosting;
using MonoUi.Emulation;
using Thermostat;
using Uc1609;

// From here on the catalogue, wiring files, emulated modules and test rigs know the module, as they do a built-in one.
ModuleRegistry.Register(Erm19264.Module, module => new Uc1609Emulator(module));

// The thermostat's screens, unchanged, on a chip that the library knows nothing of.
var screens = new ThermostatScreens(new Heating());
return await new ExampleHost(screens.Show) { Module = Erm19264.Module }.RunAsync(args);
