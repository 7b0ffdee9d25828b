namespace Trame.Cli.Tests.Harness;

/// <summary>A test that needs Debian's mbpoll, or the libmodbus that comes with it. CI never skips one.</summary>
internal sealed class WithMbpollAttribute : FactAttribute
{
    public WithMbpollAttribute()
    {
        bool isRequired = Environment.GetEnvironmentVariable("CI") == "true";
        Skip = OperatingSystem.IsLinux() && (isRequired || File.Exists("/usr/bin/mbpoll")) ? null : "Needs mbpoll, on Linux.";
    }
}
