using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.DependencyInjection.Extensions;
using Microsoft.Extensions.Hosting;
using MonoUi.Displays;
using MonoUi.Hardware.Boards;
using MonoUi.Widgets;

namespace MonoUi.Extensions.Hosting;

/// <summary>Adds a display, its controls and the loop to a Generic Host.</summary>
/// <remarks>
/// The configuration section <c>MonoUi</c> chooses the display: <c>Module</c> and <c>Options</c> for an emulator, or
/// <c>Wiring</c> for pins. Other services may take the <see cref="Ui"/> and the <see cref="HostedDisplay"/>.
/// </remarks>
/// <example>
/// <code>
/// var builder = Host.CreateApplicationBuilder(args);
/// builder.Services.AddMonoUi((ui, services) => new Button("Hello", () => ui.Toast("Hello")));
/// await builder.Build().RunAsync();
/// </code>
/// </example>
public static class MonoUiServiceCollectionExtensions
{
    /// <summary>Runs screens that are made in C#.</summary>
    /// <param name="services">The host's services.</param>
    /// <param name="home">Builds the home screen. The services that it takes must not take the <see cref="Ui"/>.</param>
    /// <exception cref="InvalidOperationException">It has been called already.</exception>
    public static IServiceCollection AddMonoUi(this IServiceCollection services, Func<Ui, IServiceProvider, Widget> home)
    {
        ArgumentNullException.ThrowIfNull(home);
        return services.AddMonoUi((display, time, provider) => new Ui(display, ui => home(ui, provider), time: time));
    }

    /// <summary>Runs a loop of your own making, such as <c>(display, time, _) => screenFile.Show(display, time)</c>.</summary>
    /// <param name="services">The host's services.</param>
    /// <param name="show">Puts screens on the display, with the host's clock.</param>
    /// <exception cref="InvalidOperationException">It has been called already.</exception>
    public static IServiceCollection AddMonoUi(
        this IServiceCollection services, Func<IDisplay, TimeProvider, IServiceProvider, Ui> show)
    {
        ArgumentNullException.ThrowIfNull(services);
        ArgumentNullException.ThrowIfNull(show);
        if (services.Any(service => service.ServiceType == typeof(HostedDisplay)))
        {
            throw new InvalidOperationException("AddMonoUi has been called already. A host runs one display.");
        }

        services.TryAddSingleton(TimeProvider.System);
        services.AddSingleton(provider => new HostedDisplay(
            new DisplaySettings(provider.GetRequiredService<IConfiguration>(), provider.GetService<IHostEnvironment>()),
            provider.GetService<Board>()));
        services.AddSingleton(provider =>
        {
            var hosted = provider.GetRequiredService<HostedDisplay>();
            var ui = show(hosted.Display, provider.GetRequiredService<TimeProvider>(), provider);
            hosted.Configure(ui);
            return ui;
        });
        return services.AddHostedService<UiService>();
    }
}
