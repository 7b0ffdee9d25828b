namespace Trame.Testing.Devices.Slaves;

internal enum Mode
{
    Terminal,
    Test,
    Base,
}
