using System.Diagnostics;
using System.Net;
using System.Net.Sockets;

namespace Trame.Cli.Tests;

/// <summary>The MQTT sample against another's client.</summary>
public sealed class MqttPeerTests : ToolTest
{
    [WithProgram("mosquitto_pub")]
    public async Task What_mosquitto_publishes_is_decoded()
    {
        string payload = new('x', 70_000);
        Write("payload", payload);

        byte[] sent = await PublishAsync(
            $"-i gate -u ana -P hunter2 --will-topic gone --will-payload bye -t café -r -f \"{PathOf("payload")}\""
        );
        await File.WriteAllBytesAsync(PathOf("capture"), sent);
        ToolResult result = (await RunAsync($"decode {Sample("mqtt")} capture --json")).Exits(0);

        Assert.Equal(["Connect", "Publish", "Other"], result.Json.Select(line => (string)line["type"]));
        Assert.Equal("ana", (string)result.Json[0]["fields"]["user_name"]["value"]);
        Assert.Equal("***", (string)result.Json[0]["fields"]["password"]["value"]);
        Assert.Equal("café", (string)result.Json[1]["fields"]["topic"]);
        Assert.Equal(Convert.ToHexString(Bytes(payload)), (string)result.Json[1]["fields"]["payload"]);
    }

    /// <summary>Accepts the client's connection as a broker would, and gives all that it sends.</summary>
    private static async Task<byte[]> PublishAsync(string arguments)
    {
        using var patience = new CancellationTokenSource(ToolProcess.Patience);
        using var listener = new TcpListener(IPAddress.Loopback, port: 0);
        listener.Start();
        string target = FormattableString.Invariant($"-V mqttv311 -h 127.0.0.1 -p {((IPEndPoint)listener.LocalEndpoint).Port}");
        using var client = new ToolProcess(new ProcessStartInfo("mosquitto_pub", $"{target} {arguments}"));
        using TcpClient connection = await listener.AcceptTcpClientAsync(patience.Token);

        using var sent = new MemoryStream();
        await connection.GetStream().WriteAsync(Bytes("\u0020\u0002\0\0"), patience.Token);
        await connection.GetStream().CopyToAsync(sent, patience.Token);
        (await client.EndAsync()).Exits(0);
        return sent.ToArray();
    }
}
