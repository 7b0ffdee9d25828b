using System.Diagnostics;
using System.Globalization;
using Trame.Runtime.Tests.Links;

namespace Trame.Runtime.Tests.Serial;

/// <summary>A ser2net of our own, which serves one terminal on a loopback port that the system picks.</summary>
internal sealed class Ser2net : IDisposable
{
    private const string Listening = "0A";

    private readonly Process _process;

    public Ser2net(string terminal, string protocol = "telnet(rfc2217),tcp")
    {
        string[] arguments =
        [
            "-n",
            "-u",
            "-Y",
            "connection: &test",
            "-Y",
            $"  accepter: {protocol},127.0.0.1,0",
            "-Y",
            $"  connector: serialdev,{terminal},9600n81,local",
        ];
        string program = Program ?? throw new FileNotFoundException("ser2net is not installed.");
        _process = Process.Start(new ProcessStartInfo(program, arguments) { RedirectStandardError = true });
    }

    public static string Program { get; } =
        $"{Environment.GetEnvironmentVariable("PATH")}:/usr/sbin"
            .Split(':')
            .Select(folder => Path.Combine(folder, "ser2net"))
            .FirstOrDefault(File.Exists);

    /// <summary>Waits until this very process listens, and gives its endpoint.</summary>
    public async Task<string> AddressAsync()
    {
        using var hung = new CancellationTokenSource(LinkTesting.Patience);
        while (!_process.HasExited)
        {
            if (FindPort() is { } port)
            {
                return $"rfc2217://127.0.0.1:{port}";
            }

            await Task.Delay(20, hung.Token);
        }

        throw new InvalidOperationException($"ser2net did not start: {await _process.StandardError.ReadToEndAsync()}");
    }

    public void Dispose()
    {
        _process.Kill();
        _process.WaitForExit();
        _process.Dispose();
    }

    private int? FindPort()
    {
        HashSet<string> opened = [.. new DirectoryInfo($"/proc/{_process.Id}/fd").GetFileSystemInfos().Select(file => file.LinkTarget)];
        foreach (string line in File.ReadLines($"/proc/{_process.Id}/net/tcp"))
        {
            string[] columns = line.Split(' ', StringSplitOptions.RemoveEmptyEntries);
            string address = columns[1];
            string state = columns[3];
            string inode = columns[9];
            if (state == Listening && opened.Contains($"socket:[{inode}]"))
            {
                return int.Parse(address.Split(':')[1], NumberStyles.HexNumber, CultureInfo.InvariantCulture);
            }
        }

        return null;
    }
}
