using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using MonoUi.Extensions.Hosting;
using Player;

var builder = Host.CreateApplicationBuilder(
    new HostApplicationBuilderSettings { Args = args, ContentRootPath = AppContext.BaseDirectory });
builder.Services.AddSingleton<Playback>().AddSingleton<Library>().AddSingleton<Network>().AddSingleton<Firmware>();
builder.Services.AddMonoUi((ui, services) => ActivatorUtilities.CreateInstance<PlayerScreens>(services, ui).Home);
await builder.Build().RunAsync();
