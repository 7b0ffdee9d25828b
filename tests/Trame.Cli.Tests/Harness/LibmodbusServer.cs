using System.Net;
using System.Net.Sockets;
using System.Runtime.InteropServices;
using System.Text;

namespace Trame.Cli.Tests.Harness;

/// <summary>A server of 100 holding registers, in which libmodbus reads every request and makes every answer.</summary>
internal sealed class LibmodbusServer : IAsyncDisposable
{
    private const string Library = "libmodbus.so.5";
    private const int Registers = 100;
    private const int LongestFrame = 260;
    private const int PollMicroseconds = 50_000;

    private readonly nint _context;
    private readonly Socket _listener;
    private readonly Task _serving;
    private volatile bool _isStopping;

    private LibmodbusServer(nint context, Socket listener)
    {
        _context = context;
        _listener = listener;
        Assert.Equal(0, modbus_set_indication_timeout(context, 0, PollMicroseconds));
        _serving = Task.Factory.StartNew(Serve, TaskCreationOptions.LongRunning);
    }

    public string Address => $"tcp://127.0.0.1:{((IPEndPoint)_listener.LocalEndPoint).Port}";

    /// <summary>It takes one connection.</summary>
    public static LibmodbusServer OnTcp()
    {
        nint context = modbus_new_tcp(Terminated("127.0.0.1"), port: 0);
        int listener = modbus_tcp_listen(context, 1);
        Assert.True(listener >= 0, "libmodbus did not start.");
        return new LibmodbusServer(context, new Socket(new SafeSocketHandle(listener, ownsHandle: true)));
    }

    public static LibmodbusServer OnSerialPort(string path)
    {
        nint context = modbus_new_rtu(Terminated(path), 19200, (byte)'N', 8, 1);
        Assert.True(modbus_set_slave(context, 1) == 0 && modbus_connect(context) == 0, "libmodbus did not start.");
        return new LibmodbusServer(context, listener: null);
    }

    public async ValueTask DisposeAsync()
    {
        _isStopping = true;
        await _serving;
        _listener?.Dispose();
        modbus_close(_context);
        modbus_free(_context);
    }

    private static byte[] Terminated(string text) => Encoding.UTF8.GetBytes(text + '\0');

    private void Serve()
    {
        if (_listener is not null && !Accept())
        {
            return;
        }

        nint registers = modbus_mapping_new(0, 0, Registers, 0);
        byte[] request = new byte[LongestFrame];
        while (!_isStopping)
        {
            int length = modbus_receive(_context, request);
            if (length > 0)
            {
                _ = modbus_reply(_context, request, length, registers);
            }
        }

        modbus_mapping_free(registers);
    }

    private bool Accept()
    {
        while (!_isStopping && !_listener.Poll(PollMicroseconds, SelectMode.SelectRead)) { }

        int descriptor = (int)_listener.Handle;
        return !_isStopping && modbus_tcp_accept(_context, ref descriptor) >= 0;
    }

    [DllImport(Library)]
    private static extern nint modbus_new_tcp(byte[] address, int port);

    [DllImport(Library)]
    private static extern nint modbus_new_rtu(byte[] path, int baud, byte parity, int dataBits, int stopBits);

    [DllImport(Library)]
    private static extern int modbus_tcp_listen(nint context, int backlog);

    [DllImport(Library)]
    private static extern int modbus_tcp_accept(nint context, ref int listener);

    [DllImport(Library)]
    private static extern int modbus_set_slave(nint context, int unit);

    [DllImport(Library)]
    private static extern int modbus_connect(nint context);

    [DllImport(Library)]
    private static extern int modbus_set_indication_timeout(nint context, uint seconds, uint microseconds);

    [DllImport(Library)]
    private static extern nint modbus_mapping_new(int coils, int inputs, int holdingRegisters, int inputRegisters);

    [DllImport(Library)]
    private static extern int modbus_receive(nint context, [Out] byte[] request);

    [DllImport(Library)]
    private static extern int modbus_reply(nint context, byte[] request, int length, nint mapping);

    [DllImport(Library)]
    private static extern void modbus_mapping_free(nint mapping);

    [DllImport(Library)]
    private static extern void modbus_close(nint context);

    [DllImport(Library)]
    private static extern void modbus_free(nint context);
}
