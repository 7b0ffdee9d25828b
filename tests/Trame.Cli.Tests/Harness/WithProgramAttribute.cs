namespace Trame.Cli.Tests.Harness;

/// <summary>A test that needs a program of Debian's, or a library that comes with it. CI never skips one.</summary>
internal sealed class WithProgramAttribute : FactAttribute
{
    public WithProgramAttribute(string program)
    {
        bool isRequired = Environment.GetEnvironmentVariable("CI") == "true";
        Skip = OperatingSystem.IsLinux() && (isRequired || File.Exists($"/usr/bin/{program}")) ? null : $"Needs {program}, on Linux.";
        Program = program;
    }

    public string Program { get; }
}
