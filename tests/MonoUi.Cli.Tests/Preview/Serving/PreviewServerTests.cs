using System.Net;
using System.Net.NetworkInformation;
using System.Net.Sockets;
using System.Text;
using MonoUi.Cli.Preview.Serving;
using MonoUi.Controllers;

namespace MonoUi.Cli.Tests.Preview.Serving;

public sealed class PreviewServerTests : IAsyncDisposable
{
    private readonly RunningPreview _preview = new();
    private readonly HttpClient _client = new(new SocketsHttpHandler { UseProxy = false });

    private static CancellationToken Cancellation => TestContext.Current.CancellationToken;

    public async ValueTask DisposeAsync()
    {
        _client.Dispose();
        await _preview.DisposeAsync();
        Assert.Empty(_preview.Warnings);
    }

    [Fact]
    public void It_listens_on_loopback_alone()
    {
        var listeners = IPGlobalProperties.GetIPGlobalProperties().GetActiveTcpListeners()
            .Where(listener => listener.Port == _preview.Address.Port).ToList();

        Assert.NotEmpty(listeners);
        Assert.All(listeners, listener => Assert.True(IPAddress.IsLoopback(listener.Address), $"{listener}"));
    }

    [Fact]
    public async Task The_page_comes_with_a_policy_that_allows_only_its_own_files()
    {
        using var response = await GetAsync("/");

        var policy = Assert.Single(response.Headers.GetValues("Content-Security-Policy"));
        Assert.Equal((HttpStatusCode.OK, "text/html"), (response.StatusCode, response.Content.Headers.ContentType!.MediaType));
        Assert.StartsWith("default-src 'none'; script-src 'self';", policy);
        Assert.DoesNotContain("unsafe", policy);
    }

    [Fact]
    public async Task The_page_has_every_module_before_its_socket_opens()
    {
        using var response = await GetAsync("/notices.js");

        var script = await response.Content.ReadAsStringAsync(Cancellation);
        Assert.StartsWith("export default [{\"kind\":", script);
        Assert.All(ModuleCatalog.All, module => Assert.Contains(module.PartNumber, script));
    }

    [Fact]
    public async Task Each_picture_is_the_one_that_render_makes()
    {
        var folder = _preview.Folder;
        Tool.Run("render", folder.PathOf("screen.yaml"), "--module", "all", "-o", folder.PathOf("out")).AssertDone();

        foreach (var module in ModuleCatalog.All)
        {
            var served = await _client.GetByteArrayAsync(new Uri(_preview.Address, $"{module}.png"), Cancellation);
            Assert.Equal(File.ReadAllBytes(folder.PathOf($"out/{module}.png")), served);
        }
    }

    [Theory]
    [InlineData("Host", "elsewhere.example:PORT")]
    [InlineData("Host", "127.0.0.1.elsewhere.example:PORT")]
    [InlineData("Host", "127.0.0.1:1")]
    [InlineData("Origin", "http://elsewhere.example")]
    [InlineData("Origin", "http://127.0.0.1:1")]
    [InlineData("Origin", "null")]
    [InlineData("Sec-Fetch-Site", "cross-site")]
    [InlineData("Sec-Fetch-Site", "same-site")]
    public async Task A_request_from_another_site_is_refused(string header, string value)
    {
        using var own = await GetAsync("/AGM2004A-802.png", ("Origin", "http://127.0.0.1:PORT"));
        using var foreign = await GetAsync("/AGM2004A-802.png", (header, value));

        Assert.Equal(HttpStatusCode.OK, own.StatusCode);
        Assert.InRange((int)foreign.StatusCode, 400, 404);
    }

    [Fact]
    public async Task Nothing_but_the_page_and_the_pictures_is_served()
    {
        var screen = _preview.Folder.PathOf("screen.yaml").Replace('\\', '/');
        string[] paths =
            ["/screen.yaml", $"/{screen}", "/../MonoUi.Cli.dll", "/%2e%2e%2fMonoUi.Cli.dll", "/AGM2004A-802", "/live"];

        foreach (var path in paths)
        {
            using var response = await GetAsync(path);
            Assert.InRange((int)response.StatusCode, 400, 404);
        }
    }

    [Theory]
    [InlineData("POST", HttpStatusCode.MethodNotAllowed)]
    [InlineData("GET", HttpStatusCode.RequestEntityTooLarge)]
    public async Task No_request_may_have_a_body(string method, HttpStatusCode expected)
    {
        using var request = new HttpRequestMessage(new HttpMethod(method), _preview.Address) { Content = new StringContent("x") };

        using var response = await _client.SendAsync(request, Cancellation);

        Assert.Equal(expected, response.StatusCode);
    }

    [Theory]
    [InlineData("GET /?a=b HTTP/1.1\r\nhost: localhost:PORT\r\n\r\n", "200")]
    [InlineData("GET / HTTP/1.0\r\n\r\n", "403")]
    [InlineData("GET / HTTP/1.1\r\nHost: localhost:PORT\r\nHost: elsewhere.example\r\n\r\n", "403")]
    [InlineData("GET / HTTP/1.1\r\nHost: localhost:PORT\r\nCookie: LONG\r\n\r\n", "400")]
    [InlineData("GET / HTTP/1.1\r\nHost\r\n\r\n", "400")]
    [InlineData("hello\r\n\r\n", "400")]
    public async Task A_head_is_read_strictly_and_always_answered(string head, string status)
    {
        using var client = new TcpClient();
        await client.ConnectAsync(IPAddress.Loopback, _preview.Address.Port, Cancellation);
        head = head.Replace("PORT", $"{_preview.Address.Port}").Replace("LONG", new string('x', Request.LongestHead));

        await client.GetStream().WriteAsync(Encoding.ASCII.GetBytes(head), Cancellation);

        Assert.StartsWith($"HTTP/1.1 {status} ", await new StreamReader(client.GetStream()).ReadToEndAsync(Cancellation));
    }

    [Fact]
    public void A_sender_that_is_not_on_this_machine_is_refused()
    {
        var request = new Request("GET", "/", new Dictionary<string, string> { ["Host"] = "127.0.0.1:8080" });
        var guard = new RequestGuard(8080);

        Assert.Null(guard.Judge(request, new IPEndPoint(IPAddress.Loopback, 1)));
        Assert.Equal(HttpStatusCode.Forbidden, guard.Judge(request, IPEndPoint.Parse("192.0.2.1:1")));
    }

    private async Task<HttpResponseMessage> GetAsync(string path, params (string Name, string Value)[] headers)
    {
        var verbatim = new UriCreationOptions { DangerousDisablePathAndQueryCanonicalization = true };
        var address = new Uri($"http://{_preview.Address.Authority}{path}", verbatim);
        using var request = new HttpRequestMessage(HttpMethod.Get, address);
        foreach (var (name, value) in headers)
        {
            request.Headers.Add(name, value.Replace("PORT", $"{_preview.Address.Port}"));
        }

        return await _client.SendAsync(request, Cancellation);
    }
}
