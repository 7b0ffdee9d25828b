namespace Trame.Cli.Tests.Harness;

internal sealed class LinuxFactAttribute : FactAttribute
{
    public LinuxFactAttribute() => Skip = OperatingSystem.IsLinux() ? null : "Needs the signals and the pseudo-terminals of Linux.";
}
