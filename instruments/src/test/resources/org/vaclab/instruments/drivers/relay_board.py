"""Sixteen coils at address 7, served by pymodbus as Modbus TCP and as RTU on the given serial port.

Prints the TCP port once both are ready, and then each write. Coil 2 starts on.
"""
import asyncio
import sys

from pymodbus.datastore import ModbusSequentialDataBlock, ModbusServerContext, ModbusSlaveContext
from pymodbus.server.async_io import ModbusSerialServer, ModbusTcpServer
from pymodbus.transaction import ModbusRtuFramer


class Coils(ModbusSequentialDataBlock):
    def setValues(self, address, values):
        super().setValues(address, values)
        print("coil", address, int(values[0]))


async def serve():
    board = ModbusSlaveContext(co=Coils(0, [coil == 2 for coil in range(16)]), zero_mode=True)
    context = ModbusServerContext(slaves={7: board}, single=False)
    rtu = ModbusSerialServer(context, ModbusRtuFramer, port=sys.argv[1], baudrate=9600)
    await rtu.start()
    tcp = ModbusTcpServer(context, address=("127.0.0.1", 0))
    serving = asyncio.create_task(tcp.serve_forever())
    await tcp.serving
    print(tcp.server.sockets[0].getsockname()[1])
    await serving


asyncio.run(serve())
