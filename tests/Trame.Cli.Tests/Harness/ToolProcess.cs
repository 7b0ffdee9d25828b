using System.Diagnostics;
using System.Runtime.InteropServices;
using System.Text;
using System.Text.RegularExpressions;

namespace Trame.Cli.Tests.Harness;

/// <summary>The tool while it runs.</summary>
public sealed class ToolProcess : IDisposable
{
    /// <summary>Only a hang takes this long.</summary>
    public static readonly TimeSpan Patience = TimeSpan.FromMinutes(3);

    private static readonly TimeSpan PollInterval = TimeSpan.FromMilliseconds(10);

    private readonly Process _process;
    private readonly StringBuilder _output = new();
    private readonly StringBuilder _errors = new();
    private readonly Task _ended;

    public ToolProcess(ProcessStartInfo start)
    {
        start.RedirectStandardInput = start.RedirectStandardOutput = start.RedirectStandardError = true;
        start.StandardOutputEncoding = start.StandardErrorEncoding = Encoding.UTF8;
        _process = Process.Start(start);
        _ended = Task.WhenAll(
            Collect(_process.StandardOutput, _output),
            Collect(_process.StandardError, _errors),
            _process.WaitForExitAsync()
        );
    }

    public Stream Input => _process.StandardInput.BaseStream;

    /// <summary>Waits for a pattern on either output, and gives what matched.</summary>
    public async Task<string> SeeAsync(string pattern)
    {
        var waited = Stopwatch.StartNew();
        while (true)
        {
            bool isOver = _ended.IsCompleted || waited.Elapsed > Patience;
            string text = TextOf(_output) + TextOf(_errors);
            if (Regex.Match(text, pattern) is { Success: true } match)
            {
                return match.Value;
            }

            Assert.False(isOver, $"The tool did not print {pattern}, but: {text}");
            await Task.Delay(PollInterval);
        }
    }

    public Task<string> AddressAsync() => SeeAsync(@"(?<=listening on )\S+(?=\s)");

    public void Interrupt() => Send(Signal.Interrupt);

    public void Send(Signal signal) => Assert.Equal(0, kill(_process.Id, (int)signal));

    public async Task<ToolResult> EndAsync()
    {
        _process.StandardInput.Close();
        await _ended.WaitAsync(Patience);
        var result = new ToolResult(_process.ExitCode, TextOf(_output), TextOf(_errors));
        Assert.DoesNotContain("Unhandled exception", result.Errors);
        return result;
    }

    public void Dispose()
    {
        _process.Kill();
        _process.WaitForExit();
        _process.Dispose();
    }

    // Reading a pipe blocks a thread, which must not be one of the pool that serves the test's devices.
    private static Task Collect(StreamReader reader, StringBuilder text) =>
        Task.Factory.StartNew(() => Copy(reader, text), TaskCreationOptions.LongRunning);

    private static void Copy(StreamReader reader, StringBuilder text)
    {
        char[] buffer = new char[4096];
        for (int count = reader.Read(buffer); count > 0; count = reader.Read(buffer))
        {
            lock (text)
            {
                text.Append(buffer, 0, count);
            }
        }
    }

    private static string TextOf(StringBuilder text)
    {
        lock (text)
        {
            return text.ToString().ReplaceLineEndings("\n");
        }
    }

    [DllImport("libc")]
    private static extern int kill(int process, int signal);
}
